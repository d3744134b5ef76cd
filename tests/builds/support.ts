import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadBuildConfigurations } from '../../server/host/build-files';
import { walk } from '../../server/host/discovery';

/** Writes the files to a folder of their own and loads its build files. `ROOT` in a text stands for that folder. */
export async function buildsOf(files, { named = [], ...request } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'marker-lint-'))).replaceAll('\\', '/');
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof content === 'string' ? content.replaceAll('ROOT', root) : content);
  }
  const notes = [];
  const lookup = await loadBuildConfigurations({
    found: walk([root]).buildFiles,
    named: named.map((name) => `${root}/${name}`),
    onNote: (note) => notes.push(note.replaceAll(`${root}/`, '')),
    ...request,
  });
  const of = (file) => lookup(`${root}/${file}`);
  const definesOf = (file) => Object.fromEntries(of(file).map((each) => [each.name, written(each.defines)]));
  return { of, definesOf, notes };
}

function written(defines) {
  const texts = [...defines].map(([symbol, value]) => (value === '1' ? symbol : `${symbol}=${value}`));
  return texts.sort().join(' ');
}

export function sheet(body) {
  return `<?xml version="1.0" encoding="utf-8"?>\n<Project>${body}</Project>`;
}

export function project(body, configurations = ['Debug|x64', 'Release|x64']) {
  const items = configurations.map((name) => `<ProjectConfiguration Include="${name}" />`);
  return sheet(`<ItemGroup>${items.join('')}</ItemGroup>
    <Import Project="$(VCTargetsPath)\\Microsoft.Cpp.Default.props" />${body}`);
}

export function compiler(settings, condition = '') {
  return `<ItemDefinitionGroup Condition="${condition}"><ClCompile>${settings}</ClCompile></ItemDefinitionGroup>`;
}

export function defines(list, condition) {
  return compiler(
    `<PreprocessorDefinitions>${list};%(PreprocessorDefinitions)</PreprocessorDefinitions>`,
    condition,
  );
}

export function sources(...paths) {
  return `<ItemGroup>${paths.map((path) => `<ClCompile Include="${path}" />`).join('')}</ItemGroup>`;
}
