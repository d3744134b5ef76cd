import type { JsonSchema } from '../../server/config/json-schema';

const HEADING = `# Config reference

<!-- Generated from server/config/types.ts by \`npm run generate\`. -->

Every key of \`marker-lint.json\`. [Configuration](configuration.md) has examples.
`;

export function referenceOf(schema: JsonSchema): string {
  return [HEADING, ...sectionsOf(schema, '')].join('\n');
}

function sectionsOf(schema: JsonSchema, path: string): string[] {
  const members = Object.entries(schema.properties ?? {}) as [string, JsonSchema][];
  const rows = members.map(([key, member]) => {
    const fallback = member.default === undefined ? '' : `\`${JSON.stringify(member.default)}\``;
    const absent = schema.required?.includes(key) ? 'required' : fallback;
    return `| \`${key}\` | ${typeText(member)} | ${absent} | ${member.description ?? ''} |`;
  });
  const title = path === '' ? 'Top level' : `\`${path}\``;
  const table = [`## ${title}`, '', '| Key | Value | Default | Meaning |', '|---|---|---|---|', ...rows, ''];
  // `marker-lint rules` lists the keys of "rules".
  const nested = members
    .filter(([key, member]) => key !== 'rules' && (member.items ?? member).properties)
    .flatMap(([key, member]) =>
      sectionsOf(member.items ?? member, `${path && `${path}.`}${key}${member.items ? '[]' : ''}`),
    );
  return [table.join('\n'), ...nested];
}

function typeText({ anyOf, enum: values, items, type = '' }: JsonSchema): string {
  if (anyOf) return anyOf.map(typeText).join(', ');
  if (values) return values.map((value) => `\`"${value}"\``).join(', ');
  return items ? `list of ${typeText(items)}s` : type;
}
