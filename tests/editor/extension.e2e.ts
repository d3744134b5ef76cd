/** One sitting at the editor, in restricted mode. Each test goes on from where the one before left off. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { VsCode } from './vscode';

const code = new VsCode();
const shown = (selector, hasText) => code.page.locator(selector, { hasText }).first();
const press = (key) => code.page.keyboard.press(key);
const squiggles = () => code.page.locator('.editor-instance .squiggly-error').count();
const problems = async () => (await code.textsOf('[id="status.problems"]'))[0];
const status = () => shown('.statusbar-item', 'Markers:');

beforeAll(async () => {
  await code.start('tests/editor/game');
  await shown('.monaco-dialog-box .monaco-button', "No, I don't trust").click();
});
afterEach(({ task }) => code.screenshot(`${task.result.state}-${task.name.replace(/\W+/g, '-')}`));
afterAll(() => code.stop());

test('an opened file gets its squiggle and hints', async () => {
  await code.openFile('Renderer.cpp');
  await expect.poll(squiggles).toBe(1);
  await shown('.view-line', /PopMarker\(\);\s*"Shadows"/).waitFor();
  await shown('.statusbar-item', 'Restricted Mode').waitFor();
});

test('the Marker Tree shows both builds and jumps to a marker', async () => {
  await code.goTo(7, 5);
  await code.run('Focus on Marker Tree View');
  const inRetail = shown('.customview-tree .monaco-list-row', /Shadows.*compiled out/);
  await code.repeatUntil(inRetail, () => code.enlargeView('Marker Tree'));
  await shown('.customview-tree .monaco-list-row', 'Present').click();
  await code.cursorAt(10).waitFor();
});

test('the Problems panel lists the path to the fault', async () => {
  await code.run('Problems: Focus on Problems View');
  await shown('.markers-panel .monaco-list-row', 'returns with the event open').waitFor();
  await code.page.locator('.part.banner .action-label').click();
  await code.goTo(7, 16);
  await code.page.locator('.editor-instance .wordHighlightText').nth(1).waitFor();
  await code.page.mouse.move(1000, 150);
  await code.screenshot('overview');
});

test('hover shows the path and the builds', async () => {
  await code.goTo(16, 16);
  await code.repeatUntil(shown('.monaco-hover', /compiled out/), () => code.run('Show or Focus Hover'));
  await shown('.monaco-hover', 'is still open at the return on line 18').waitFor();
  await code.screenshot('hover');
  await shown('.monaco-hover a', 'unclosed-event').click();
  await shown('.tab.active', 'unclosed-event.md').waitFor();
  await code.run('View: Close Editor');
});

test('the command goes to the matching End', async () => {
  await code.goTo(16, 16);
  await code.run('marker-lint: Go to Matching Begin or End');
  await code.cursorAt(22).waitFor();
});

test('the status item switches the configuration', async () => {
  await status().click();
  await shown('.quick-input-list-entry', 'retail').click();
  await expect.poll(squiggles).toBe(0);
  await shown('.statusbar-item', 'Markers: retail').click();
  await shown('.quick-input-list-entry', 'All configurations').click();
  await expect.poll(squiggles).toBe(1);
});

test('the quick fix makes the squiggle go', async () => {
  await code.goTo(16, 16);
  const fix = shown('.action-widget .monaco-list-row', 'missing End');
  await code.repeatUntil(fix, () => press('Control+Period'));
  await code.screenshot('quick-fix');
  await press('Enter');
  await expect.poll(squiggles).toBe(0);
  await press('Control+s');
  const saved = () => readFileSync(join(code.workspace, 'Renderer.cpp'), 'utf8');
  await expect.poll(saved).toMatch(/\{\s+context\.PopMarker\(\);\s+return;\s+\}/);
});

test('a file that appears on disk is reported, also after a restart', async () => {
  writeFileSync(join(code.workspace, 'Fog.cpp'), 'void Fog() { PIXBeginEvent(0, "Fog"); }\n');
  await expect.poll(problems).toBe('1 0');
  // The state may pass between two polls of a locator, so it is looked for in every frame.
  const restarted = code.page.waitForFunction(() =>
    document.querySelector('.statusbar').textContent.includes('Markers: indexing'),
  );
  await Promise.all([restarted, code.run('marker-lint: Restart Server')]);
  await shown('.statusbar-item', 'Markers: all builds').waitFor();
  await code.run('marker-lint: Lint Workspace');
  await shown('.notification-list-item', 'Findings: 1.').waitFor();
  await shown('.markers-panel .monaco-list-row', 'event "Fog"').waitFor();
});

test('the config file completes from its schema', async () => {
  await code.openFile('marker-lint.json');
  await code.goTo(2, 3);
  await code.repeatUntil(shown('.suggest-widget .monaco-list-row', 'exclude'), () => press('Control+Space'));
});
