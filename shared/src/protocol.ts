/** Our additions to LSP. A client needs none of them; docs/reference.md describes them all. */
import type { Position, Range } from 'vscode-languageserver-types';
import type { EventStatus, ProverName } from './results';

/** A client that sets `capabilities.experimental.acl2Status` to true is sent `STATUS_NOTIFICATION`. */
export const STATUS_CAPABILITY = 'acl2Status';

/** From the server, with a `BookStatus`. */
export const STATUS_NOTIFICATION = 'acl2/status';

/** From the client, with a `Place`: the event there is proved first. */
export const CURSOR_NOTIFICATION = 'acl2/cursor';

/** For `workspace/executeCommand`. Each takes one argument: a `Place`, or the kind below that is named for it. */
export const ServerCommand = {
  check: 'acl2-lsp.check',
  checkToCursor: 'acl2-lsp.checkToCursor',
  stop: 'acl2-lsp.stop',
  reload: 'acl2-lsp.reload',
  restart: 'acl2-lsp.restart',
  certify: 'acl2-lsp.certify',
  addHint: 'acl2-lsp.addHint',
  placeCursor: 'acl2-lsp.placeCursor',
  evaluate: 'acl2-lsp.evaluate',
  expandMacro: 'acl2-lsp.expandMacro',
} as const;

/** The client's command that opens the menu of code actions at a `Place`. */
export const MORE_HINTS_COMMAND = 'acl2.moreHints';

/** The client's command that opens the proof view at a `Place`. */
export const SHOW_PROOF_COMMAND = 'acl2.showProof';

export interface Place {
  readonly uri: string;
  readonly position?: Position;
}

/** For `certify`. `file` is one of the books that the open book includes; without it, the open book is certified. */
export interface CertifyTarget extends Place {
  readonly file?: string;
}

/** For `placeCursor`, `evaluate` and `expandMacro`. */
export interface Selection {
  readonly uri: string;
  readonly range: Range;
}

/** From `evaluate` and `expandMacro`: the form that was meant, and its value or else why it has none. */
export interface EvaluationAnswer {
  readonly range: Range;
  readonly ok: boolean;
  readonly text: string;
}

/** For `addHint`: one checkpoint of the failed proof whose event starts at `position`. */
export interface HintTarget extends Place {
  readonly position: Position;
  readonly goal: string;
}

/**
 * `assumed`: accepted, but only on the strength of an earlier event that is not proved.
 * `pending`: waiting for the check under way. `unchecked`: no check under way will reach it.
 */
export type EventState = EventStatus | 'assumed' | 'running' | 'pending';

export interface EventMark {
  readonly range: Range;
  readonly state: EventState;
  /** One line of plain text, where the state needs explaining. */
  readonly note?: string;
  /** The value of a plain evaluation, on one line. */
  readonly value?: string;
}

export interface BookStatus {
  readonly uri: string;
  readonly version: number;
  readonly prover: ProverName;
  /** Why this prover was chosen. */
  readonly reason: string;
  /** Why the prover cannot run, if it cannot. */
  readonly fault?: string;
  readonly busy: boolean;
  /** Files that the book loads and that have changed since the prover read them. */
  readonly changedFiles: readonly string[];
  readonly events: readonly EventMark[];
}
