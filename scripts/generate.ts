/** Writes the files that are derived from the config types. A test fails while they are stale. */
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generate/files';

for (const [path, content] of Object.entries(await generatedFiles())) writeFileSync(path, content);
