import { dirname } from 'node:path';
import { compareText } from '../../rules/support/collections';
import type { JsonSchema } from '../config/json-schema';
import type { Baseline } from '../suppressions/baseline';
import { keyOf } from '../suppressions/identity';
import { absolutePath, relativePath } from './discovery';
import { UsageError } from './errors';
import { parseJsonFile, readTextFile } from './text-files';

export const BASELINE_FILE_NAME = 'marker-lint-baseline.json';

const FORMAT_VERSION = 1;
const TEXT = { type: 'string' };
const COUNT = { type: 'integer', minimum: 0 };

const VERSIONED: JsonSchema = { type: 'object', required: ['version'], properties: { version: COUNT } };
const ENTRY: JsonSchema = {
  type: 'object',
  required: ['file', 'rule', 'function', 'code', 'count'],
  properties: { file: TEXT, rule: TEXT, function: TEXT, code: TEXT, count: COUNT },
};
const CURRENT: JsonSchema = {
  type: 'object',
  required: ['findings'],
  properties: { findings: { type: 'array', items: ENTRY } },
};

export async function readBaseline(path: string): Promise<Baseline> {
  const text = readTextFile(path);
  const { version } = await parseJsonFile<{ version: number }>(path, text, VERSIONED);
  if (version !== FORMAT_VERSION) {
    throw new UsageError(
      `${path} has format version ${version}, but this release of marker-lint reads only version ${FORMAT_VERSION}`,
    );
  }
  const { findings } = await parseJsonFile<{ findings: Baseline }>(path, text, CURRENT);
  return findings.map((entry) => ({ ...entry, file: absolutePath(entry.file, dirname(path)) }));
}

/** Sorted, with one finding on each line, so that version control merges it. */
export function baselineText(path: string, baseline: Baseline): string {
  const lines = baseline
    .map((entry) => ({ ...entry, file: relativePath(entry.file, dirname(path)) }))
    .sort((left, right) => compareText(keyOf(left), keyOf(right)))
    .map((entry) => `\n    ${JSON.stringify(entry)}`);
  return `{\n  "version": ${FORMAT_VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}
