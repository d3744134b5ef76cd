import type { Location } from '../../../rules/model/code';
import { groupBy } from '../../../rules/support/collections';
import type { Ending } from '../../simulator/interpreter/halt';
import type { MarkerNode, MarkerTree, Remark, SourceLine } from '../../simulator/marker-trees';
import { plainJson, plainPath, plainText } from '../plain-text';
import { alignedLines, asText } from '../table';
import { coloursFor, shownPath } from '../terminal';

export interface Simulation {
  readonly entry: string;
  readonly location: Location;
  readonly trees: readonly MarkerTree[];
  readonly crashAt: SourceLine | undefined;
}

/** A marker, as each configuration ran it. */
interface Row {
  readonly key: string;
  readonly depth: number;
  readonly node: MarkerNode;
  readonly byTree: Map<MarkerTree, MarkerNode>;
}

const ENDINGS: Partial<Record<Ending, string>> = {
  threw: 'the run ended with an exception',
  aborted: 'the run ended at a failed assertion or a call that never returns',
  impossible: 'the run ended at a switch in which no case matched',
  endless: 'the run was stopped in a loop that it never left',
  deadlocked: 'the run ended in a deadlock',
  'out-of-steps': 'the run was stopped at its limit of steps',
};

function placeOf({ file, line }: SourceLine): string {
  return `${shownPath(file)}:${line}`;
}

function rowsOf(tree: MarkerTree, nodes = tree.nodes, depth = 0): Row[] {
  return nodes.flatMap((node) => [
    {
      key: `${placeOf(node.location)} ${placeOf(node.apiLocation)} ${node.name}`,
      depth,
      node,
      byTree: new Map([[tree, node]]),
    },
    ...rowsOf(tree, node.children, depth + 1),
  ]);
}

/** Builds differ where `#if` makes them, so their rows are lined up as a diff would. */
async function mergedRows(trees: readonly MarkerTree[]): Promise<Row[]> {
  const { diffArrays } = await import('diff');
  let merged: Row[] = [];
  for (const tree of trees) {
    const [earlier, own] = [merged, rowsOf(tree)];
    const changes = diffArrays(
      earlier.map(({ key }) => key),
      own.map(({ key }) => key),
    );
    merged = changes.flatMap(({ added, removed, count }) => {
      if (added) return own.splice(0, count);
      const rows = earlier.splice(0, count);
      if (!removed) own.splice(0, count).forEach(({ node }, index) => rows[index]?.byTree.set(tree, node));
      return rows;
    });
  }
  return merged;
}

function titleOf({ kind, name }: MarkerNode): string {
  if (kind === 'stray-end') return '! End with nothing open';
  return kind === 'marker' ? `* ${name}` : name;
}

function fateOf(node: MarkerNode | undefined): string {
  if (!node) return '-';
  if (node.fate === 'compiled-out') return 'compiled out';
  return node.isClosed ? node.fate : `${node.fate}, open`;
}

async function tableOf({ trees }: Simulation): Promise<string[]> {
  const rows = (await mergedRows(trees)).map(({ depth, node, byTree }) => [
    '  '.repeat(depth) + titleOf(node),
    node.context,
    String(node.location.line),
    ...trees.map((tree) => fateOf(byTree.get(tree))),
  ]);
  if (rows.length === 0) return ['No marker was recorded.'];
  const head = ['marker', 'on', 'line', ...trees.map(({ configuration }) => configuration)];
  const [first = '', ...others] = alignedLines([head, ...rows].map((cells) => cells.map(plainText)));
  return [coloursFor().dim(first), ...others.map(plainPath)];
}

function dumpLines({ configuration, dump }: MarkerTree, crashAt: SourceLine): string[] {
  if (!dump) return ['', plainText(`No run of ${configuration} came to ${placeOf(crashAt)}.`)];
  const lines = [
    ...dump.stacks.map(
      ({ context, events }) => `  open on ${context}: ${events.map(({ name }) => name).join(' > ')}`,
    ),
    ...dump.names.map(({ kind, name }) => `  ${kind} named "${name}"`),
  ];
  const title = coloursFor().bold(plainText(`A crash dump of ${configuration} at ${placeOf(crashAt)} holds`));
  return ['', title, ...(lines.length > 0 ? lines.map(plainText) : ['  no marker and no name'])];
}

/** A remark that does not hold for all configurations names its own. */
function remarkLines(
  title: string,
  trees: readonly MarkerTree[],
  remarksOf: (tree: MarkerTree) => readonly Remark[],
): string[] {
  const all = trees.flatMap((tree) =>
    remarksOf(tree).map(({ message, location }) => ({
      tree,
      text: location ? `${placeOf(location)}: ${message}` : message,
    })),
  );
  const lines = [...groupBy(all, ({ text }) => text)].map(([text, same]) => {
    const names = [...new Set(same.map(({ tree }) => tree.configuration))];
    return plainPath(`  ${text}${names.length < trees.length ? ` (${names.join(', ')})` : ''}`);
  });
  return lines.length > 0 ? ['', coloursFor().bold(title), ...lines] : [];
}

function troublesOf({ faults, ending }: MarkerTree): Remark[] {
  const message = ENDINGS[ending];
  return message === undefined ? [...faults] : [...faults, { message }];
}

export async function simulationAsText(simulation: Simulation): Promise<string> {
  const { entry, location, trees, crashAt } = simulation;
  return asText([
    `${coloursFor().bold(plainText(entry))} (${plainText(placeOf(location))})`,
    '',
    ...(await tableOf(simulation)),
    ...(crashAt ? trees.flatMap((tree) => dumpLines(tree, crashAt)) : []),
    ...remarkLines('Went wrong', trees, troublesOf),
    ...remarkLines('Assumed', trees, ({ assumptions }) => assumptions),
  ]);
}

function publicPlace({ file, line, column }: Location): object {
  return { file: shownPath(file), line, column };
}

function publicNode({
  kind,
  name,
  context,
  fate,
  isClosed,
  location,
  apiLocation,
  children,
}: MarkerNode): object {
  return {
    kind,
    name,
    context,
    fate,
    closed: isClosed,
    ...publicPlace(location),
    api: publicPlace(apiLocation),
    children: children.map(publicNode),
  };
}

function publicRemark({ message, location }: Remark): object {
  return { message, ...(location && publicPlace(location)) };
}

export function simulationAsJson({ entry, location, trees }: Simulation): string {
  const configurations = trees.map(
    ({ configuration, shipping, ending, nodes, faults, assumptions, dump }) => ({
      name: configuration,
      shipping,
      ending,
      markers: nodes.map(publicNode),
      faults: faults.map(publicRemark),
      assumptions: assumptions.map(publicRemark),
      dump: dump && {
        stacks: dump.stacks.map(({ context, events }) => ({ context, events: events.map(publicNode) })),
        names: dump.names,
      },
    }),
  );
  return plainJson({ version: 1, entry: { name: entry, ...publicPlace(location) }, configurations });
}
