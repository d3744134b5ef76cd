/** The files that steer a run: configs, baselines, lists and diffs. Windows tools save them in any encoding. */
import { readFileSync } from 'node:fs';
import type { JsonSchema } from '../config/json-schema';
import { decode } from '../sources/decode';
import { LineMap } from '../sources/line-map';
import { FileError, reasonOf, UsageError } from './errors';

export function readTextFile(path: string, shownAs = path): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UsageError(`cannot read ${shownAs}: ${reasonOf(error)}`);
  }
}

/** The caller vouches that the schema describes `Value`. */
export async function parseJsonFile<Value>(path: string, text: string, schema: JsonSchema): Promise<Value> {
  const { readCheckedJson } = await import('../config/checked-json');
  const result = readCheckedJson(text, schema);
  if ('value' in result) return result.value as Value;
  const { line, column } = new LineMap(text).positionAt(result.problem.offset);
  throw new FileError(path, line, column, result.problem.message);
}
