import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type FoldingRange,
  type Location as EditorLocation,
  type Position,
} from 'vscode-languageserver';
import type { Location } from '../../../rules/model/code';
import { isDefined, uniqueBy } from '../../../rules/support/collections';
import { contains } from '../ranges';
import { pairsIn } from './pairs';
import type { View } from './view';

interface Link {
  readonly here: Location;
  readonly partner: Location;
}

function linksAt({ project, path, openFiles }: View, position: Position): Link[] {
  const isHere = (location: Location): boolean => {
    const range = location.file === path ? openFiles.rangeOf(location) : undefined;
    return range !== undefined && contains(range, position);
  };
  return pairsIn(project.analysis, path)
    .flatMap(({ begin, end }) => [
      { here: begin, partner: end },
      { here: end, partner: begin },
    ])
    .filter(({ here }) => isHere(here));
}

function onScreen({ openFiles }: View, locations: readonly Location[]): EditorLocation[] {
  return uniqueBy(locations, ({ file, line, column }) => `${line}:${column}:${file}`)
    .sort((left, right) => left.line - right.line)
    .map((location) => openFiles.locationOf(location))
    .filter(isDefined);
}

/** The Ends of the Begin at the position, or the Begins of the End, in the order of the text. */
export function partnersAt(view: View, position: Position): EditorLocation[] {
  return onScreen(
    view,
    linksAt(view, position).map(({ partner }) => partner),
  );
}

/**
 * Editors ask one provider after another until one answers. On the arguments of a call this one does not, and leaves
 * the uses of a variable to the C++ extension.
 */
export function highlights(view: View, position: Position): DocumentHighlight[] | null {
  const { line, column } = view.openFiles.positionIn(view.path, position);
  const text = view.project.file(view.path)?.lines.lineText(line) ?? '';
  const links = linksAt(view, position).filter(
    ({ here }) => here.line === line && !/\([^)]/.test(text.slice(here.column - 1, column)),
  );
  const locations = links
    .flatMap(({ here, partner }) => [here, partner])
    .filter(({ file }) => file === view.path);
  if (locations.length === 0) return null;
  return onScreen(view, locations).map(({ range }) => ({ range, kind: DocumentHighlightKind.Text }));
}

/** An event folds like a block, with its End left in view. Null keeps the editor's own folding by indentation. */
export function foldingRanges({ project, path, openFiles, settings }: View): FoldingRange[] | null {
  if (!settings.folding) return null;
  const ranges = pairsIn(project.analysis, path)
    .filter(({ sharesBlock }) => sharesBlock)
    .flatMap(({ begin, end }) => {
      const [from, to] = [openFiles.rangeOf(begin), openFiles.rangeOf(end)];
      return from && to ? [{ startLine: from.end.line, endLine: to.start.line - 1 }] : [];
    })
    .filter(({ startLine, endLine }) => startLine < endLine)
    .sort((left, right) => left.startLine - right.startLine || right.endLine - left.endLine);
  return ranges.length > 0 ? uniqueBy(ranges, ({ startLine }) => startLine) : null;
}
