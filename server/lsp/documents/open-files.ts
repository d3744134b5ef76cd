import { existsSync } from 'node:fs';
import type { Location as EditorLocation, Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location } from '../../../rules/model/code';
import { absolutePath, isInside, parentOf } from '../../host/discovery';
import { readText } from '../../host/reading';
import { resolveTargets, type Target } from '../../host/targets';
import type { Position as SourcePosition } from '../../sources/line-map';
import { isSourcePath } from '../../sources/paths';
import { pathOfUri, uriOfPath } from '../uris';
import { OpenFile } from './open-file';

/** The C and C++ documents in the editor, and the translation between places in the analysed text and on screen. */
export class OpenFiles {
  private readonly byPath = new Map<string, OpenFile>();
  private readonly byUri = new Map<string, OpenFile>();
  private unsavedCount = 0;

  /** Gives nothing for a file that the command line would not lint either. */
  open(document: TextDocument, folders: readonly string[]): OpenFile | undefined {
    const name = pathOfUri(document.uri) ?? this.madeUpName(document);
    if (name === undefined || !isSourcePath(name)) return undefined;
    const written = absolutePath(name, '/');
    const workingFolder = folders.find((folder) => isInside(written, folder)) ?? parentOf(written);
    const [{ path, root }] = resolveTargets([written], workingFolder, () => true) as [Target];
    const savedText = existsSync(path) ? readText(path) : undefined;
    const file = new OpenFile(path, existsSync(root) ? root : path, document, savedText);
    this.byPath.set(path, file);
    this.byUri.set(document.uri, file);
    return file;
  }

  close(uri: string): OpenFile | undefined {
    const file = this.byUri.get(uri);
    this.byUri.delete(uri);
    if (file && this.byPath.get(file.path) === file) this.byPath.delete(file.path);
    return file;
  }

  at(path: string): OpenFile | undefined {
    return this.byPath.get(path);
  }

  named(uri: string): OpenFile | undefined {
    return this.byUri.get(uri);
  }

  all(): OpenFile[] {
    return [...this.byPath.values()];
  }

  /** An open file keeps the spelling that its editor gave it. */
  uriOf(path: string): string {
    return this.at(path)?.document.uri ?? uriOfPath(path);
  }

  /** Undefined if the place has been typed over since it was analysed. */
  rangeOf({ file, line, column, endLine, endColumn }: Location): Range | undefined {
    const moves = this.at(file)?.hold?.moves;
    const first = moves ? moves.lineAfter(line - 1) : line - 1;
    const last = moves ? moves.lineAfter(endLine - 1) : endLine - 1;
    if (first === undefined || last === undefined) return undefined;
    return { start: { line: first, character: column - 1 }, end: { line: last, character: endColumn - 1 } };
  }

  locationOf(location: Location): EditorLocation | undefined {
    const range = this.rangeOf(location);
    return range && { uri: this.uriOf(location.file), range };
  }

  /** The place in the analysed text. On a line that it lacks, the start of the nearest line above stands in. */
  positionIn(path: string, { line, character }: Position): SourcePosition {
    const moves = this.at(path)?.hold?.moves;
    if (!moves) return { line: line + 1, column: character + 1 };
    for (let above = Math.min(line, moves.lineCount); above >= 0; above--) {
      const analysed = moves.lineBefore(above);
      if (analysed !== undefined) return { line: analysed + 1, column: above === line ? character + 1 : 1 };
    }
    return { line: 1, column: 1 };
  }

  /** A document that is not on disk gets a folder of its own, which does not exist, and so is linted alone. */
  private madeUpName({ languageId }: TextDocument): string | undefined {
    if (languageId !== 'c' && languageId !== 'cpp') return undefined;
    return `marker-lint-unsaved-${++this.unsavedCount}/untitled.${languageId}`;
  }
}
