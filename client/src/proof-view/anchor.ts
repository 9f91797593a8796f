import type * as vscode from 'vscode';
import type { ProofPlace } from '../../../shared/src/proof-view';

/** A place in a book that moves with the text around it. */
export class Anchor {
  private offset: number;

  constructor(
    readonly document: vscode.TextDocument,
    position: vscode.Position,
    /** The proof that the reader chose there. */
    public proof?: number,
  ) {
    this.offset = document.offsetAt(position);
  }

  get position(): vscode.Position {
    return this.document.positionAt(this.offset);
  }

  get place(): ProofPlace {
    const { line, character } = this.position;
    return { uri: this.document.uri.toString(), position: { line, character }, proof: this.proof };
  }

  follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (document !== this.document) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      if (rangeOffset + rangeLength <= this.offset) this.offset += text.length - rangeLength;
      else if (rangeOffset < this.offset) this.offset = Math.min(this.offset, rangeOffset + text.length);
    }
  }
}
