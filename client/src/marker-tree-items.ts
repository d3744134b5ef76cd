import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState } from 'vscode';
import type { BuildTree, MarkerNode, Note } from '../../server/lsp/protocol';

export const REVEAL_MARKER = 'markerLint.revealMarker';

const WARNING = new ThemeIcon('warning', new ThemeColor('list.warningForeground'));
const REACH_COLORS: Record<MarkerNode['reach'], string> = {
  'compiled-out': 'disabledForeground',
  runtime: 'charts.blue',
  driver: 'charts.green',
};

export class Branch extends TreeItem {
  constructor(
    label: string,
    icon: ThemeIcon,
    location: Note['location'],
    readonly children: Branch[] = [],
  ) {
    super(label, children.length > 0 ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.None);
    this.iconPath = icon;
    this.command = location && { command: REVEAL_MARKER, title: 'Go There', arguments: [location] };
  }
}

export function buildItem({ configuration, markers, problems, assumptions }: BuildTree): Branch {
  const item = new Branch(configuration, new ThemeIcon('package'), undefined, [
    ...markers.map(markerItem),
    ...problems.map(({ message, location }) => new Branch(message, WARNING, location)),
    ...(assumptions.length > 0 ? [assumptionsItem(assumptions)] : []),
  ]);
  if (markers.length === 0) item.description = 'no markers';
  return item;
}

function assumptionsItem(assumptions: readonly Note[]): Branch {
  const notes = assumptions.map(
    ({ message, location }) => new Branch(message, new ThemeIcon('dash'), location),
  );
  const item = new Branch('Assumed', new ThemeIcon('info'), undefined, notes);
  item.collapsibleState = TreeItemCollapsibleState.Collapsed;
  return item;
}

function markerItem(node: MarkerNode): Branch {
  const item = new Branch(node.label, iconOf(node), node.location, node.children.map(markerItem));
  item.description = node.detail;
  item.tooltip = `${node.label} on ${node.context}: ${node.detail}`;
  return item;
}

function iconOf({ kind, reach, isLeftOpen }: MarkerNode): ThemeIcon {
  if (isLeftOpen || kind === 'stray-end') return WARNING;
  return new ThemeIcon(kind === 'event' ? 'symbol-event' : 'bookmark', new ThemeColor(REACH_COLORS[reach]));
}
