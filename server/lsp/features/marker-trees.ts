import type { Position } from 'vscode-languageserver';
import { displayName } from '../../../rules/model/code';
import {
  functionAt,
  type MarkerNode as SimulatedNode,
  type MarkerTree,
  markerTreesOf,
  type Remark,
} from '../../simulator/marker-trees';
import type { Fate } from '../../simulator/runtime/event-stack';
import type { BuildTree, MarkerNode, MarkerTrees, Note } from '../protocol';
import { oneLine, shortened } from '../text';
import type { View } from './view';

/** Loops within loops make thousands, which nobody reads in a side bar. */
const MOST_NODES = 500;

const FATES: Record<Fate, string> = {
  'compiled-out': 'compiled out',
  runtime: 'live',
  driver: 'in crash dumps',
};

/** One simulated run of the function at the position, in development and in retail. */
export function markerTrees(view: View, position: Position): MarkerTrees | null {
  const { project, path, openFiles, session } = view;
  const entry = functionAt(project, path, openFiles.positionIn(path, position).line);
  if (!entry) return null;
  return session.remember(`trees ${entry.id}`, () => ({
    function: displayName(entry),
    builds: markerTreesOf(project, entry, { configurations: buildsToShow(view) }).map((tree) =>
      buildTree(view, tree),
    ),
  }));
}

/** The selected configuration takes the place of the usual one of its kind. */
function buildsToShow({ project, path, settings }: View): string[] {
  const all = project.settings.configurationsOf(path);
  return [false, true].flatMap((isShipping) => {
    const names = all.filter(({ shipping }) => shipping === isShipping).map(({ name }) => name);
    return names.includes(settings.configuration) ? [settings.configuration] : names.slice(0, 1);
  });
}

function buildTree(
  { openFiles }: View,
  { configuration, nodes, faults, assumptions }: MarkerTree,
): BuildTree {
  let count = 0;
  const convert = (siblings: readonly SimulatedNode[]): MarkerNode[] =>
    siblings.flatMap((node) => {
      if (++count > MOST_NODES) return [];
      const { kind, name, context, fate, isClosed, location, children } = node;
      return {
        kind,
        label: kind === 'stray-end' ? 'End with nothing open' : shortened(name) || '(no name)',
        reach: fate,
        detail: `${isClosed ? '' : 'left open, '}${FATES[fate]}`,
        context: oneLine(context),
        isLeftOpen: !isClosed,
        location: openFiles.locationOf(location),
        children: convert(children),
      };
    });
  const noteOf = ({ message, location }: Remark): Note => ({
    message: oneLine(message),
    location: location && openFiles.locationOf(location),
  });
  const markers = convert(nodes);
  const cut = count > MOST_NODES ? [{ message: `only the first ${MOST_NODES} markers are shown` }] : [];
  return {
    configuration,
    markers,
    problems: [...cut, ...faults].map(noteOf),
    assumptions: assumptions.map(noteOf),
  };
}
