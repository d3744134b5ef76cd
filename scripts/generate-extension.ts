/** Derives the extension's settings, and their table in the manual, from the `EditorSettings` type. */
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { JsonSchema } from '../server/config/json-schema';
import { SETTINGS_SECTION } from '../server/lsp/protocol';
import { schemaOfType } from './generate/json-schema';

const MANIFEST = 'client/package.json';
const MANUAL = 'docs/editor.md';
const SETTINGS_TABLE = /^\| Setting \|.*\n(?:\|.*\n)*/m;

type Setting = readonly [name: string, schema: JsonSchema];

/** The content of each file, by its path from the repository's root. */
export async function generatedExtensionFiles(): Promise<Record<string, string>> {
  const { properties = {} } = schemaOfType('server/lsp/settings.ts', 'EditorSettings');
  const settings = Object.entries(properties).map(([key, schema = {}]): Setting => [
    `${SETTINGS_SECTION}.${key}`,
    schema,
  ]);
  return {
    [MANIFEST]: await manifestWith(settings),
    [MANUAL]: readFileSync(MANUAL, 'utf8').replace(SETTINGS_TABLE, () => tableOf(settings)),
  };
}

async function manifestWith(settings: readonly Setting[]): Promise<string> {
  const manifest = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { contributes: object };
  const entries = settings.map(([name, { description, ...schema }], order): [string, object] => [
    name,
    // An empty string is how a setting is left unset.
    { order, markdownDescription: description, ...schema, minLength: undefined },
  ]);
  const configuration = { title: 'marker-lint', properties: Object.fromEntries(entries) };
  const text = JSON.stringify({ ...manifest, contributes: { ...manifest.contributes, configuration } });
  return format(text, { ...(await resolveConfig(MANIFEST)), filepath: MANIFEST });
}

function tableOf(settings: readonly Setting[]): string {
  const rows = settings.map(([name, schema]) => {
    const choices = schema.enum ? ` One of ${schema.enum.map((value) => `\`${value}\``).join(', ')}.` : '';
    return `| \`${name}\` | \`${JSON.stringify(schema.default)}\` | ${schema.description ?? ''}${choices} |\n`;
  });
  return ['| Setting | Default | Meaning |\n', '|---|---|---|\n', ...rows].join('');
}
