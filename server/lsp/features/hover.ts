import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { displayName } from '../../../rules/model/code';
import type { Operation } from '../../../rules/model/operation';
import { isOnThread } from '../../../rules/pairing/contexts';
import type { Pair } from '../../../rules/pairing/verdict';
import { groupBy, uniqueBy } from '../../../rules/support/collections';
import { contains } from '../ranges';
import { escapeMarkdown, shortened } from '../text';
import { crashDumpVerdict, liveConfigurations } from './liveness';
import { verdictsIn } from './pairs';
import type { View } from './view';

/** What the marker call at the position does, and what becomes of it in each build. */
export function hover(view: View, position: Position): Hover | null {
  const { analysis } = view.project;
  const rangeOf = ({ site }: Operation): Hover['range'] =>
    view.openFiles.rangeOf(analysis.program.locate(site));
  const verdicts = verdictsIn(analysis, view.path).map(([, verdict]) => verdict);
  const pairs = verdicts.flatMap((verdict) => verdict.pairs);
  const marker = verdicts
    .flatMap(({ markers }) => markers)
    .find((candidate) => {
      const range = rangeOf(candidate);
      return range !== undefined && contains(range, position);
    });
  if (!marker) return null;

  // One wrapper may make several calls, such as a CPU and a GPU event.
  const companions = pairs
    .flatMap(({ begin, end }) => [begin, end])
    .filter(
      ({ site, action }) =>
        site.function === marker.site.function &&
        site.start === marker.site.start &&
        action === marker.action,
    );
  const calls = uniqueBy(
    [marker, ...companions],
    (call) => `${call.api?.name ?? ''} ${String(isOnThread(call))}`,
  );
  const sections = calls.flatMap((call) => [chainOf(call), tableOf(view, call)]);
  const value = [headingOf(marker, pairs), ...sections].join('\n\n');
  return { contents: { kind: MarkupKind.Markdown, value }, range: rangeOf(marker) };
}

function headingOf(marker: Operation, pairs: readonly Pair[]): string {
  const { action, label, contextText, scopeObject } = marker;
  const closed = pairs.filter(({ end }) => end.site === marker.site).map(({ begin }) => begin.label);
  const labels = [...new Set(action === 'end' ? closed : [label])].filter((text) => text !== undefined);
  const name = labels.map((text) => `"${escapeMarkdown(shortened(text))}"`).join(' or ');
  const noun = action === 'marker' ? 'marker' : 'event';
  const subject = name === '' ? `${action === 'marker' ? 'a' : 'an'} ${noun}` : `${noun} ${name}`;
  const verb = { begin: 'Begins', end: 'Ends' }[action as string] ?? 'Sets';
  const context = isOnThread(marker) || !contextText ? '' : ` on ${escapeMarkdown(shortened(contextText))}`;
  const lifetime = scopeObject?.phase === 'construct' ? ', until the end of its scope' : '';
  return `**${verb} ${subject}**${context}${lifetime}`;
}

function chainOf({ site, through, api }: Operation): string {
  const functions = through.map((step) => step.function).filter(({ kind }) => kind !== 'macro');
  const names = [site.macro, ...functions.map(displayName), api?.name].filter((name) => name !== undefined);
  return [...new Set(names)].map(escapeMarkdown).join(' → ');
}

function tableOf({ project, path }: View, call: Operation): string {
  const live = new Set(liveConfigurations(project.analysis.program, call).map(({ name }) => name));
  const names = new Set(project.settings.configurationsOf(path).map(({ name }) => name));
  const rows = [...groupBy(names, (name) => live.has(name))].map(([isLive, builds]) => {
    const fate = isLive ? `live | ${crashDumpVerdict(project, call)}` : 'compiled out | no';
    return `| ${builds.map(escapeMarkdown).join(', ')} | ${fate} |`;
  });
  return ['| Build | Marker | In a crash dump |', '|:--|:--|:--|', ...rows].join('\n');
}
