/** Reads JSON with comments against a schema. It walks the syntax tree, so that each complaint has a position. */
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { wordsOf } from '../../rules/support/words';
import type { JsonSchema } from './json-schema';
import { suggestionFor } from './suggestions';

export interface JsonProblem {
  readonly offset: number;
  readonly message: string;
}

export type CheckedJson = { readonly value: unknown } | { readonly problem: JsonProblem };

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list in [ ]',
  object: 'an object in { }',
  string: 'a string',
  boolean: 'true or false',
  integer: 'a whole number from 0',
};

/** Far above any real file, and low enough for the parser's recursion. */
const DEEPEST_NESTING = /(?:[[{]\s*(?:"[^"]*"\s*:\s*)?){200}/;

export function readCheckedJson(text: string, schema: JsonSchema): CheckedJson {
  const tooDeep = DEEPEST_NESTING.exec(text);
  if (tooDeep) return { problem: { offset: tooDeep.index, message: 'it is nested too deeply' } };
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) return { problem: { offset: error.offset, message: syntaxMessage(error) } };

  const node = root ?? { type: 'object', offset: 0, length: 0, children: [] };
  const [problem] = problemsOf(node, schema, 'the file');
  return problem ? { problem } : { value: getNodeValue(node) };
}

function syntaxMessage({ error }: ParseError): string {
  const code = printParseErrorCode(error);
  const isBackslash = code === 'InvalidEscapeCharacter' || code === 'InvalidUnicode';
  return `not valid JSON: ${wordsOf(code).join(' ')}${isBackslash ? '; write paths with /' : ''}`;
}

function* problemsOf(node: Node, schema: JsonSchema, subject: string): Generator<JsonProblem> {
  const { offset } = node;
  const alternatives = schema.anyOf ?? [schema];
  const fitting = alternatives.find((alternative) => hasType(node, alternative));
  if (!fitting) {
    yield { offset, message: `${subject} must be ${alternatives.map(describe).join(', or ')}` };
  } else if (node.type === 'object') {
    yield* propertyProblems(node, fitting, subject);
  } else if (node.type === 'array') {
    for (const item of node.children ?? []) {
      yield* problemsOf(item, fitting.items ?? {}, `each of ${subject}`);
    }
  } else if (node.type === 'string') {
    const message = stringProblem(node.value as string, fitting, subject);
    if (message !== undefined) yield { offset, message };
  }
}

function hasType(node: Node, { type, minimum = -Infinity }: JsonSchema): boolean {
  if (type !== 'integer') return type === undefined || node.type === type;
  return Number.isInteger(node.value) && node.value >= minimum;
}

function describe(schema: JsonSchema): string {
  if (schema.enum) return `one of ${schema.enum.map((value) => `"${value}"`).join(', ')}`;
  return TYPE_NAMES[schema.type ?? ''] ?? 'something else';
}

function stringProblem(value: string, schema: JsonSchema, subject: string): string | undefined {
  if (schema.enum && !schema.enum.includes(value)) {
    return `${subject} cannot be "${value}"; ${suggestionFor(value, schema.enum)}`;
  }
  if (value.length < (schema.minLength ?? 0)) return `${subject} cannot be empty`;
  if (schema.pattern !== undefined && !new RegExp(schema.pattern).test(value)) {
    return `${subject} cannot be "${value}". ${schema.description ?? ''}`;
  }
  return undefined;
}

function* propertyProblems(node: Node, schema: JsonSchema, subject: string): Generator<JsonProblem> {
  const { properties = {}, additionalProperties, required = [] } = schema;
  const seen = new Set<string>();
  for (const { offset, children: [keyNode, value] = [] } of node.children ?? []) {
    const key = keyNode?.value as string;
    const expected = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (seen.has(key)) yield { offset, message: `"${key}" is given twice; keep one` };
    seen.add(key);
    if (expected === false) {
      const suggestion = suggestionFor(key, Object.keys(properties), FALLBACKS[subject]);
      yield { offset, message: `unknown key "${key}"; ${suggestion}` };
    } else if (value && typeof expected === 'object') {
      yield* problemsOf(value, expected, `"${key}"`);
    }
  }
  for (const key of required.filter((name) => !seen.has(name))) {
    yield { offset: node.offset, message: `${subject} needs "${key}"` };
  }
}

const FALLBACKS: Readonly<Record<string, string>> = { '"rules"': '`marker-lint rules` lists the rule ids' };
