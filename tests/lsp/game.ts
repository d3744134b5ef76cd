/** A small game on disk, with a server on it. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { URI } from 'vscode-uri';
import { Client } from './client';

export const WRAPPERS = {
  'gpu.h': `#pragma once
void Push(ID3D12GraphicsCommandList* list, const char* name);
void Pop(ID3D12GraphicsCommandList* list);
`,
  'gpu.cpp': `#include "gpu.h"
void Push(ID3D12GraphicsCommandList* list, const char* name)
{
    PIXBeginEvent(list, 0, name);
}
void Pop(ID3D12GraphicsCommandList* list)
{
    PIXEndEvent(list);
}
`,
};

/** Has an `unclosed-event` on line 4. */
export const LEAKING = `#include "gpu.h"
void Shadows(ID3D12GraphicsCommandList* list, bool skip)
{
    Push(list, "Shadows");
    if (skip)
        return;
    Draw(list);
    Pop(list);
}
`;

export const CLEAN = LEAKING.replace('return;', 'Log();');

const [CREATED, CHANGED, DELETED] = [1, 2, 3];

class Game extends Client {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'marker-lint-lsp-')));

  uri(name) {
    return URI.file(join(this.root, name)).toString();
  }

  write(name, content) {
    mkdirSync(dirname(join(this.root, name)), { recursive: true });
    writeFileSync(join(this.root, name), content);
  }

  /** Resolves to the URI, once the file is checked. */
  async show(name) {
    await this.open(this.uri(name), readFileSync(join(this.root, name), 'utf8'));
    await this.idle();
    return this.uri(name);
  }

  async changeOnDisk(name, content, type = CHANGED) {
    if (type === DELETED) rmSync(join(this.root, name), { recursive: true });
    else if (content !== undefined) this.write(name, content);
    await this.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: this.uri(name), type }] });
  }

  createOnDisk(name, content) {
    return this.changeOnDisk(name, content, CREATED);
  }

  deleteOnDisk(name) {
    return this.changeOnDisk(name, undefined, DELETED);
  }

  /** All pushed diagnostics as `file:line rule`, once the server has no work left. */
  async findings() {
    await this.idle();
    const prefix = `${this.uri('')}/`;
    return [...this.published.values()]
      .flatMap(({ uri, diagnostics }) =>
        diagnostics.map(({ range, code }) => `${uri.replace(prefix, '')}:${range.start.line + 1} ${code}`),
      )
      .sort();
  }

  get status() {
    return this.messages('markerLint/status').at(-1);
  }
}

/** `folders` are the workspace's, relative to the files' root. */
export function startGame(files, { folders = [''], env, ...options } = {}) {
  const game = new Game({ env });
  onTestFinished(async () => {
    await game.stop();
    rmSync(game.root, { recursive: true });
  });
  for (const [name, content] of Object.entries(files)) game.write(name, content);
  return game.initialize({ ...options, folders: folders.map((folder) => game.uri(folder)) });
}
