/** Writes the files that are derived from the config types. A test fails while they are stale. */
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generate/files';
import { generatedExtensionFiles } from './generate-extension';

const files = { ...(await generatedFiles()), ...(await generatedExtensionFiles()) };
for (const [path, content] of Object.entries(files)) writeFileSync(path, content);
