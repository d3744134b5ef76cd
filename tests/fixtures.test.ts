import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWorkspace } from '../server/host/workspace';
import { caseFolders, comparable, expectationsIn, readFolder } from './support/lint';

// Each case is copied out of the repository, so that the other cases are not part of its project.
test.each(caseFolders('test-fixtures/cases'))('%s', async (folder) => {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'marker-lint-')));
  try {
    cpSync(folder, copy, { recursive: true });
    const { project } = await openWorkspace({ paths: ['.'], workingFolder: copy });
    const { found, expected } = comparable(
      project.report().diagnostics,
      expectationsIn(readFolder(folder)),
      `${copy}/`,
    );
    expect(found).toEqual(expected);
  } finally {
    rmSync(copy, { recursive: true });
  }
});
