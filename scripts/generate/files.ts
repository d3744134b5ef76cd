import { format, resolveConfig } from 'prettier';
import { isRuleId, RULES } from '../../rules/registry';
import type { JsonSchema } from '../../server/config/json-schema';
import { referenceOf } from './config-reference';
import { schemaOfType } from './json-schema';

const SCHEMA_PATH = 'server/config/schema.json';

/** The content of each generated file, by its path from the repository's root. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'marker-lint.json',
    allowComments: true,
    allowTrailingCommas: true,
    ...schemaOfType('server/config/types.ts', 'Config'),
  };
  const style = { ...(await resolveConfig(SCHEMA_PATH)), filepath: SCHEMA_PATH };
  return {
    [SCHEMA_PATH]: await format(JSON.stringify(schema, withRuleSummaries), style),
    'docs/config-reference.md': referenceOf(schema),
  };
}

function withRuleSummaries(key: string, value: unknown): unknown {
  if (!isRuleId(key)) return value;
  return { description: RULES[key].summary, default: RULES[key].level, ...(value as JsonSchema) };
}
