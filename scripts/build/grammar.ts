import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';

const PACKAGE = 'tree-sitter-cpp';
const GRAMMAR = join('node_modules', PACKAGE, `${PACKAGE}.wasm`);

/**
 * The grammar's WebAssembly comes in the package of its native addon. npm leaves that package out where the addon
 * cannot be built or optional packages are omitted, which is just where the WebAssembly is needed.
 */
export function grammarPath(): string {
  if (existsSync(GRAMMAR)) return GRAMMAR;
  const wanted = `${PACKAGE}@${manifest.optionalDependencies[PACKAGE]}`;
  const folder = join('.cache', wanted);
  if (!existsSync(join(folder, GRAMMAR))) {
    mkdirSync(folder, { recursive: true });
    const flags =
      '--prefix . --global=false --dry-run=false --no-save --ignore-scripts --legacy-peer-deps --no-audit';
    execSync(`npm install ${flags} ${wanted}`, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return join(folder, GRAMMAR);
}
