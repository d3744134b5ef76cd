/** The "must never know" column of docs/architecture.md, as rules about imports. */
import { posix } from 'node:path';
import { Node, SyntaxKind } from 'ts-morph';

const CONTRACT = ['catalogue', 'model', 'symbolic', 'support', 'registry'].map((name) => `rules/${name}`);
const STAGES = ['sources', 'index', 'syntax', 'names', 'flow', 'findings'].map((name) => `server/${name}`);
const upTo = (stage) => STAGES.slice(0, STAGES.indexOf(`server/${stage}`));
const server = (...names) => names.map((name) => `server/${name}`);
const PURE = ['rules', ...STAGES, ...server('config', 'suppressions', 'simulator', 'fixes', 'project')];

/** What each folder may import besides itself. The first entry that holds a file applies to it. */
const MAY_IMPORT = {
  'rules/support': [],
  'rules/catalogue': ['rules/support', 'rules/model/operation'],
  'rules/symbolic': ['rules/support', 'rules/model/budgets', 'rules/model/code'],
  'rules/model': CONTRACT,
  rules: [],
  'server/sources': CONTRACT,
  'server/index': [...CONTRACT, ...upTo('index')],
  'server/syntax': [...CONTRACT, ...upTo('syntax')],
  'server/names': [...CONTRACT, ...upTo('names')],
  'server/flow': [...CONTRACT, ...upTo('flow')],
  'server/findings': ['rules', ...upTo('findings')],
  'server/config': [...CONTRACT, 'server/sources'],
  'server/suppressions': [...CONTRACT, ...server('sources', 'index', 'findings', 'config')],
  // It must be able to disagree with the engine and the rules, so it shares no logic with them.
  'server/simulator': [
    ...CONTRACT.filter((folder) => folder !== 'rules/symbolic'),
    ...upTo('flow'),
    ...server('findings/diagnostic', 'project/project'),
  ],
  'server/fixes': PURE,
  'server/project': PURE,
  'server/host': PURE,
  'server/library': [...PURE, 'server/host'],
  'server/lsp': [...PURE, 'server/host', 'package.json'],
  'server/cli/commands/lsp': ['server/lsp', 'server/cli', 'server/host'],
  'server/cli': [...PURE, ...server('host', 'library'), 'package.json'],
  client: ['server/lsp/protocol'],
};

const ADAPTERS = [...server('host', 'cli', 'lsp'), 'client'];

/** Modules that only some folders may import. */
const RESERVED = [
  [/^(node:)?(fs|child_process|net|https?|tty|os|worker_threads|process|readline)(\/|$)/, ADAPTERS],
  [/^server\/syntax\/tree$|tree-sitter/, ['server/syntax']],
  [/^vscode-languageserver/, ['server/lsp']],
  [/^vscode(-languageclient.*)?$/, ['client']],
  [/^(commander|picocolors)$/, ['server/cli']],
];

const OUTSIDE_GLOBALS = ['console', 'process'];

const isIn = (path, folders) => folders.some((folder) => `${path}/`.startsWith(`${folder}/`));

/** `path` is that of the ts-morph source file from the repository's root. */
export function violationsIn(path, source) {
  const name = path.replace(/\.ts$/, '');
  const layer = Object.keys(MAY_IMPORT).find((folder) => isIn(name, [folder]));
  if (layer === undefined) return [`${path} is in no known layer`];

  const isAllowed = (written) => {
    const isOwn = written.startsWith('.');
    const target = isOwn ? posix.join(posix.dirname(path), written) : written;
    if (RESERVED.some(([pattern, folders]) => pattern.test(target) && !isIn(name, folders))) return false;
    return !isOwn || isIn(target, [layer, ...MAY_IMPORT[layer]]);
  };
  const imports = source.getImportStringLiterals().map((literal) => literal.getLiteralValue());
  return [
    ...imports.filter((written) => !isAllowed(written)).map((written) => `${path} imports ${written}`),
    ...(isIn(name, ADAPTERS) ? [] : globalsIn(source).map((global) => `${path} uses ${global}`)),
  ];
}

function globalsIn(source) {
  if (!OUTSIDE_GLOBALS.some((name) => source.getFullText().includes(`${name}.`))) return [];
  return source
    .getDescendantsOfKind(SyntaxKind.PropertyAccessExpression)
    .map((access) => access.getExpression())
    .filter((object) => Node.isIdentifier(object) && OUTSIDE_GLOBALS.includes(object.getText()))
    .map((object) => object.getText());
}
