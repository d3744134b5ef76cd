/** A finding from before an edit stands in for a wrong one. */
import { afterEach, expect, test, vi } from 'vitest';
import { noteDetails } from '../../server/cli/verbose';
import { lintProject } from '../../server/project/lint';
import { projectOf } from '../support/lint';

const RENDER = 'void Render() { PIXBeginEvent(0, "Frame"); if (IsOff()) return; PIXEndEvent(); }';

afterEach(() => vi.restoreAllMocks());

test('a refuted finding is left out, and --verbose counts and names it', () => {
  const project = projectOf(`bool IsOff() { return g_off; }\n${RENDER}`);
  const report = project.report();
  project.setText('/game/game.cpp', `bool IsOff() { return false; }\n${RENDER}`);
  const result = lintProject(project, { report });
  expect(result.diagnostics).toEqual([]);

  const written = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  noteDetails(
    { project, roots: [], sources: [], settingsFiles: [], reportedCount: 1, leftOutCount: 0 },
    result,
  );
  const notes = written.mock.calls.join('');
  expect(notes).toContain('withheld 1 finding that the simulator refuted');
  expect(notes).toMatch(/withheld unclosed-event on line 2 of .*game\.cpp: event "Frame"/);
});
