import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { RULE_IDS, RULES } from '../rules/registry';
import { openWorkspace } from '../server/host/workspace';
import { lintProject } from '../server/project/lint';

const FOLDER = 'docs/rules';
const read = (name) => readFileSync(join(FOLDER, name), 'utf8');
const blockIn = (text, language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(text)?.[1];

/** A config in the page's introduction serves both examples, unless an example has its own. */
function exampleOf(page, heading) {
  const [introduction, ...sections] = page.split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const config = blockIn(section, 'json') ?? blockIn(introduction, 'json') ?? '{}';
  return { code: blockIn(section, 'cpp'), config };
}

async function findingsIn({ code, config }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'marker-lint-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'example.cpp'), code);
  writeFileSync(join(folder, 'marker-lint.json'), config);
  const { project } = await openWorkspace({ paths: ['.'], workingFolder: folder });
  return lintProject(project).diagnostics.map(({ line, rule }) => ({ line, rule }));
}

test('there is a page for each rule, and no other', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(['README.md', ...RULE_IDS.map((id) => `${id}.md`)].sort());
});

describe.each(RULE_IDS)('%s', (rule) => {
  const page = read(`${rule}.md`);

  test('is described as the registry describes it', () => {
    const { level, summary } = RULES[rule];
    expect(page).toContain(`# ${rule}\n\n${summary}. Default: \`${level}\`.\n`);
    expect(read('README.md')).toContain(`| [\`${rule}\`](${rule}.md) | ${level} | ${summary} |`);
  });

  test('reports the marked line of its wrong example, and nothing else', async () => {
    const example = exampleOf(page, 'Wrong');
    const line = example.code.split('\n').findIndex((text) => text.endsWith(' reported')) + 1;
    expect(await findingsIn(example)).toEqual([{ line, rule }]);
  });

  test('accepts its right example', async () => {
    expect(await findingsIn(exampleOf(page, 'Right'))).toEqual([]);
  });
});
