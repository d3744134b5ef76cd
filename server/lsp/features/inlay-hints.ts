import type { InlayHint, InlayHintLabelPart, Position, Range } from 'vscode-languageserver';
import type { Location } from '../../../rules/model/code';
import { groupBy, uniqueBy } from '../../../rules/support/collections';
import { contains } from '../ranges';
import { shortened } from '../text';
import { type EventPair, pairsIn } from './pairs';
import type { View } from './view';

/** After each End, the event that it closes. Each name is a link to its Begin. */
export function inlayHints(view: View, range: Range): InlayHint[] {
  if (!view.settings.inlayHints) return [];
  const ending = pairsIn(view.project.analysis, view.path).filter(({ end }) => end.file === view.path);
  // In a thin wrapper the event is whatever the caller says, and a hint has nothing to add.
  const telling = ending.filter(({ label, isInOneFunction }) => label !== undefined || isInOneFunction);
  const byEnd = groupBy(telling, ({ end }) => `${end.line}:${end.column}`);
  const hints = [...byEnd.values()].flatMap((pairs): InlayHint[] => {
    const [first] = pairs as [EventPair];
    const position = endOfStatement(view, first.end);
    if (!position || !contains(range, position)) return [];
    const names = uniqueBy(pairs, nameOf).map((pair) => labelPart(view, pair));
    const separator = { value: first.isScoped ? ', ' : ' or ' };
    const label = names.flatMap((name, index) => (index === 0 ? [name] : [separator, name]));
    return [{ position, label, paddingLeft: true }];
  });
  return hints.sort((left, right) => left.position.line - right.position.line);
}

function nameOf({ label, begin }: EventPair): string {
  return label === undefined ? `event of line ${begin.line}` : `"${shortened(label)}"`;
}

function labelPart({ openFiles }: View, pair: EventPair): InlayHintLabelPart {
  return { value: nameOf(pair), location: openFiles.locationOf(pair.begin) };
}

function endOfStatement({ project, openFiles }: View, call: Location): Position | undefined {
  const rest =
    project
      .file(call.file)
      ?.lines.lineText(call.endLine)
      .slice(call.endColumn - 1) ?? '';
  const semicolon = /^\s*;/.exec(rest)?.[0] ?? '';
  return openFiles.rangeOf({ ...call, endColumn: call.endColumn + semicolon.length })?.end;
}
