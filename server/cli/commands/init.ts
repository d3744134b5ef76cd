import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { CONFIG_FILE_NAME } from '../../config/types';
import { writeOutput } from '../../host/atomic-write';
import { absolutePath, isFolder } from '../../host/discovery';
import { UsageError } from '../../host/errors';
import { plainPath } from '../plain-text';
import { print, shownPath } from '../terminal';

const INSTALLED_SCHEMA = './node_modules/marker-lint/dist/marker-lint.schema.json';

const STARTING_KEYS = `\
  // Not reported on, but still read for wrappers. .gitignore and .p4ignore count as well.
  "exclude": ["ThirdParty", "third_party", "External"],

  // "error", "warning", "info" or "off". \`marker-lint rules\` lists the ids.
  "rules": {
    // "exception-unsafe-event": "warning"
  },

  // Other levels for some paths.
  "overrides": [
    // { "files": ["Tools"], "rules": { "unclosed-event": "warning" } }
  ],

  // Only for marker calls whose source is not in this folder. \`marker-lint wrappers\` lists what was inferred.
  "markerApis": [
    // { "name": "GpuZonePush", "action": "begin", "operands": { "context": 0, "text": 1 } },
    // { "name": "GpuZonePop", "action": "end", "operands": { "context": 0 } }
  ],

  // Functions that never return, and are not marked [[noreturn]].
  "noReturn": [
    // "FatalError"
  ]
`;

export function registerInit(program: Command): void {
  program
    .command('init')
    .description(`write a starting ${CONFIG_FILE_NAME}`)
    .argument('[folder]', "the project's root", '.')
    .action(writeStartingConfig);
}

function writeStartingConfig(written: string): void {
  const folder = absolutePath(written, process.cwd());
  if (!isFolder(folder, written)) throw new UsageError(`${written} is not a folder`);
  const path = absolutePath(CONFIG_FILE_NAME, folder);
  if (existsSync(path)) throw new UsageError(`${path} exists already, and was left as it is`);
  const hasSchema = existsSync(absolutePath(INSTALLED_SCHEMA, folder));
  writeOutput(path, `{\n${hasSchema ? `  "$schema": "${INSTALLED_SCHEMA}",\n\n` : ''}${STARTING_KEYS}}\n`);
  print(`Wrote ${plainPath(shownPath(path))}.\n`);
}
