/** Installs what the end-to-end test needs: VS Code's server into `.cache/`, and Chromium if there is none. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/** The last release that runs on Node 20. */
const RELEASE = 'code-server@4.100.3';
const FOLDER = resolve('.cache', RELEASE);
const VSCODE = join(FOLDER, 'node_modules/code-server/lib/vscode');
const INSTALLED = join(FOLDER, 'installed');

export const VSCODE_SERVER = join(VSCODE, 'out/server-main.js');

export function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
}

function run(cwd, command, ...args) {
  execFileSync(command, args, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installChromium() {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo'];
  run('.', ...asRoot, 'apt-get', 'update', '-qq');
  run(
    '.',
    ...asRoot,
    'apt-get',
    'install',
    '-qq',
    '--no-install-recommends',
    'chromium',
    'fonts-dejavu-core',
  );
}

/** The package's own install script downloads binaries from outside the registry, so its steps are done here. */
function installVsCode() {
  const quietly = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), '{ "private": true }\n');
  run(FOLDER, 'npm', 'install', ...quietly, RELEASE);
  run(VSCODE, 'npm', 'install', ...quietly, '--omit=dev');
  symlinkSync('node_modules', join(VSCODE, 'node_modules.asar'));
  run(VSCODE, 'npm', 'rebuild', '@vscode/spdlog', 'native-watchdog');
  writeFileSync(INSTALLED, '');
}

export function setup() {
  if (!findChromium()) installChromium();
  if (!existsSync(INSTALLED)) installVsCode();
}
