import type { NameKind } from '../../workspace/index/definitions';

export interface Suggestion {
  /** What replaces the token at the cursor. */
  readonly text: string;
  readonly kind: NameKind | 'variable' | 'keyword' | 'goal' | 'book' | 'folder';
  readonly detail?: string;
  /** In Markdown. */
  readonly documentation?: string;
  /** What the client is to match the typed text against, if not `text`. */
  readonly filter?: string;
}

/** The best first. */
export interface Suggestions {
  readonly items: readonly Suggestion[];
  /** Whether typing on may bring others. */
  readonly incomplete?: boolean;
}
