/** SARIF 2.1.0, within what GitHub's code scanning asks for. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import type { Location } from '../../../rules/model/code';
import { type Level, RULE_IDS, type RuleId, RULES } from '../../../rules/registry';
import { groupBy } from '../../../rules/support/collections';
import type { Diagnostic, Fix, Related } from '../../findings/diagnostic';
import { readRulePage } from '../../host/rule-pages';
import { plainJson, plainText } from '../plain-text';
import { fingerprintsOf } from './fingerprints';
import type { Format, FormatContext } from './format';

const BASE_ID = '%SRCROOT%';
const LEVEL_OF: Record<Level, string> = { error: 'error', warning: 'warning', info: 'note', off: 'warning' };

export const sarif: Format = async ({ diagnostics, summary }, context) => {
  const fingerprints = await fingerprintsOf(diagnostics, context);
  const run = {
    tool: { driver: { name: 'marker-lint', version, semanticVersion: version, rules: RULE_IDS.map(ruleOf) } },
    originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL(`${context.workingFolder}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: diagnostics.map((diagnostic, index) => ({
      ...resultOf(diagnostic, context),
      partialFingerprints: { 'markerLint/v1': fingerprints[index] },
    })),
    properties: summary,
  };
  return plainJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
};

function ruleOf(id: RuleId): object {
  const { level, summary } = RULES[id];
  const page = readRulePage(id);
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}.` },
    help: { text: page, markdown: page },
    defaultConfiguration: { enabled: level !== 'off', level: LEVEL_OF[level] },
  };
}

function resultOf(diagnostic: Diagnostic, context: FormatContext): object {
  const { rule, severity, message, related, fixes, configurations, simulation, observed } = diagnostic;
  const stepOf = (step: Related): object => ({
    ...locationOf(step, context),
    message: messageOf(step.message),
  });
  const flow = inOrderOfExecution(diagnostic).map((step) => ({ location: stepOf(step) }));
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level: LEVEL_OF[severity],
    message: messageOf(message),
    locations: [locationOf(diagnostic, context)],
    ...(related.length > 0 && {
      relatedLocations: related.map((step, index) => ({ id: index + 1, ...stepOf(step) })),
      codeFlows: [{ threadFlows: [{ locations: flow }] }],
    }),
    ...(fixes.length > 0 && { fixes: fixes.map((fix) => fixOf(fix, context)) }),
    properties: { configurations, simulation, observed },
  };
}

/** What comes before the place at fault, that place, the calls that it makes, and what follows it. */
function inOrderOfExecution(diagnostic: Diagnostic): Related[] {
  const isLater = ({ role, file, line }: Related): boolean =>
    role === 'exit' || (role !== 'begin' && file === diagnostic.file && line >= diagnostic.line);
  const calls = diagnostic.related.filter(({ role }) => role === 'call');
  const others = diagnostic.related
    .filter(({ role }) => role !== 'call')
    .sort((left, right) => (left.file === right.file ? left.line - right.line : 0));
  return [...others.filter((step) => !isLater(step)), diagnostic, ...calls, ...others.filter(isLater)];
}

function fixOf({ title, safety, edits }: Fix, context: FormatContext): object {
  const artifactChanges = [...groupBy(edits, ({ file }) => file)].map(([file, own]) => ({
    artifactLocation: artifactOf(file, context),
    replacements: own.map((edit) => ({
      deletedRegion: regionOf(edit),
      insertedContent: { text: edit.newText },
    })),
  }));
  return { description: messageOf(title), artifactChanges, properties: { safety } };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function messageOf(text: string): object {
  return {
    text: plainText(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function locationOf(location: Location, context: FormatContext): object {
  return {
    physicalLocation: { artifactLocation: artifactOf(location.file, context), region: regionOf(location) },
  };
}

function artifactOf(file: string, { show }: FormatContext): object {
  const path = show(file);
  // A file on another drive has no relative path.
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: BASE_ID };
}

function regionOf({ line, column, endLine, endColumn }: Location): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
