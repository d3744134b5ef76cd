import type { TextDocument } from 'vscode-languageserver-textdocument';
import { LineMoves } from './line-moves';
import { type LooseEnds, looseEndsOf, newLooseEnd } from './loose-ends';

/** Why the analysis stays on an earlier version, and how that maps to the text on screen. */
export interface Hold {
  readonly reason: string;
  readonly moves: LineMoves;
}

/**
 * A document in the editor. One unclosed brace can swallow every wrapper below it and upset all their callers, so the
 * analysis is given the last version that was complete.
 */
export class OpenFile {
  /** What the analysis is to see. */
  text: string;
  hold: Hold | undefined;
  private looseEnds: LooseEnds;

  constructor(
    readonly path: string,
    /** The folder of the project that it would be linted in on its own, or its path if there is no such folder. */
    readonly root: string,
    readonly document: TextDocument,
    savedText: string | undefined,
  ) {
    this.text = savedText ?? document.getText();
    this.looseEnds = looseEndsOf(this.text);
  }

  /** Takes up the edits made since the last call, unless they are unfinished. */
  catchUp(): void {
    const typed = this.document.getText();
    const looseEnds = typed === this.text ? this.looseEnds : looseEndsOf(typed);
    const reason = newLooseEnd(this.looseEnds, looseEnds);
    if (reason === undefined) this.accept(looseEnds);
    else this.hold = { reason, moves: new LineMoves(this.text, typed) };
  }

  /** Takes the document as it stands, finished or not. */
  accept(looseEnds = looseEndsOf(this.document.getText())): void {
    this.text = this.document.getText();
    this.looseEnds = looseEnds;
    this.hold = undefined;
  }
}
