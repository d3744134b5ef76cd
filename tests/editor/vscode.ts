/** A real VS Code with the packaged extension, served on loopback and shown in Chromium. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { findChromium, VSCODE_SERVER } from './install';

const HOST = '127.0.0.1';
const PATIENCE = 60_000;
const SCREENSHOTS = resolve('.cache/screenshots');
/** An empty gallery keeps VS Code from contacting one. */
const ENVIRONMENT = { ...process.env, EXTENSIONS_GALLERY: '{}' };
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'workbench.reduceMotion': 'on',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'json.schemaDownload.enable': false,
  'extensions.ignoreRecommendations': true,
};

export class VsCode {
  folder = mkdtempSync(join(tmpdir(), 'marker-lint-vscode-'));

  /** Opens a copy of the project. */
  async start(project) {
    this.workspace = join(this.folder, basename(project));
    cpSync(project, this.workspace, { recursive: true });
    const origin = await this.startServer();
    this.browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic', `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${HOST}`],
    });
    const context = await this.browser.newContext({
      viewport: { width: 1280, height: 820 },
      colorScheme: 'dark',
      serviceWorkers: 'block',
    });
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    this.page = await context.newPage();
    this.page.setDefaultTimeout(PATIENCE);
    await this.page.goto(`${origin}/?folder=${encodeURIComponent(this.workspace)}`);
  }

  async startServer() {
    const data = join(this.folder, 'data');
    mkdirSync(join(data, 'data/Machine'), { recursive: true });
    writeFileSync(join(data, 'data/Machine/settings.json'), JSON.stringify(SETTINGS));
    const common = [
      VSCODE_SERVER,
      '--server-data-dir',
      data,
      '--extensions-dir',
      join(this.folder, 'extensions'),
    ];
    execFileSync(process.execPath, [...common, '--install-extension', resolve('marker-lint.vsix')], {
      env: ENVIRONMENT,
    });

    const serving = ['--host', HOST, '--port', '0', '--without-connection-token', '--telemetry-level', 'off'];
    this.server = spawn(process.execPath, [...common, ...serving], {
      env: ENVIRONMENT,
      stdio: ['ignore', 'pipe', 'ignore'],
      // In a group of its own, so that the extension host and the language server end with it.
      detached: true,
    });
    for await (const line of createInterface({ input: this.server.stdout })) {
      const port = /listening on (\d+)/.exec(line)?.[1];
      if (port === undefined) continue;
      setImmediate(() => this.server.stdout.resume());
      return `http://${HOST}:${port}`;
    }
    throw new Error('VS Code ended before it listened');
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, 'SIGKILL');
      await once(this.server, 'exit');
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Monaco draws spaces as no-break spaces. */
  async textsOf(selector) {
    const texts = await this.page.locator(selector).allTextContents();
    return texts.map((text) => text.replace(/\s+/g, ' ').trim());
  }

  /** Tries an action until what it is to bring up shows, as VS Code drops keys while it is busy with something else. */
  async repeatUntil(locator, action) {
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      await action();
      try {
        return await locator.waitFor({ timeout: 5000 });
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  /** Types into Quick Open, and picks the entry with the label. */
  async pick(typed, label) {
    const input = this.page.locator('.quick-input-box input');
    const entry = this.page.locator('.quick-input-list-entry', { hasText: label }).first();
    await this.repeatUntil(entry, async () => {
      await this.repeatUntil(input, () => this.page.keyboard.press('F1'));
      await input.fill(typed);
    });
    await entry.click();
  }

  run(command) {
    return this.pick(`>${command}`, command);
  }

  /** By the Explorer, as the search of Quick Open needs a binary that is not installed. */
  async openFile(name) {
    await this.page.locator('.explorer-item', { hasText: name }).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
  }

  async goTo(line, column) {
    await this.pick(`:${line}:${column}`, `Go to line ${line}`);
    await this.cursorAt(line).waitFor();
  }

  /** A view draws only the rows that fit. */
  async enlargeView(title) {
    const { x, y, width } = await this.page.locator('.pane-header', { hasText: title }).boundingBox();
    const { mouse } = this.page;
    await mouse.move(x + width / 2, y);
    await mouse.down();
    await mouse.move(x + width / 2, y / 2, { steps: 4 });
    await mouse.up();
  }

  cursorAt(line) {
    return this.page.locator('.statusbar-item', { hasText: `Ln ${line},` });
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) });
  }
}
