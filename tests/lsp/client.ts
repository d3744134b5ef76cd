/** A small editor that drives the built server over stdio. */
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { resolve } from 'node:path';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export class Client {
  /** The latest pushed diagnostics, by URI. */
  published = new Map();
  /** Every request and notification from the server, as `{ method, params }`. */
  received = [];
  documents = new Map();
  /** What `workspace/configuration` is answered with. */
  settings = null;
  stderr = '';
  events = new EventEmitter();

  constructor({ nodeOptions = [], env = {} } = {}) {
    this.process = spawn(process.execPath, [...nodeOptions, resolve('dist/cli.cjs'), 'lsp', '--stdio'], {
      env: { ...process.env, ...env },
    });
    this.exited = once(this.process, 'exit');
    this.process.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onRequest((method, params) => {
      this.receive(method, params);
      if (method === 'window/showDocument') return { success: true };
      return method === 'workspace/configuration' ? [this.settings] : null;
    });
    this.connection.onNotification((method, params) => this.receive(method, params));
    this.connection.onUnhandledProgress((params) => this.receive('$/progress', params));
    this.connection.listen();
  }

  receive(method, params) {
    if (method === 'textDocument/publishDiagnostics') this.published.set(params.uri, params);
    this.received.push({ method, params });
    this.events.emit('message');
  }

  async initialize({ folders = [], capabilities = {}, settings = {}, ...params } = {}) {
    this.server = await this.request('initialize', {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: folders.length > 0 ? folders.map((uri) => ({ uri, name: uri })) : null,
      capabilities,
      initializationOptions: { delay: 0, ...settings },
      ...params,
    });
    await this.notify('initialized', {});
    return this;
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  notify(method, ...params) {
    return this.connection.sendNotification(method, ...params);
  }

  /** A request about a document. */
  ask(method, uri, params = {}) {
    return this.request(method, { textDocument: { uri }, ...params });
  }

  messages(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  async until(holds) {
    while (!holds()) {
      const outcome = await Promise.race([once(this.events, 'message'), this.exited.then(() => 'exited')]);
      if (outcome === 'exited') throw new Error(`the server ended: ${this.stderr}`);
    }
  }

  /** The server answers this request only when it has no work left, and after it has pushed its results. */
  async idle() {
    await this.request('workspace/diagnostic', { previousResultIds: [] });
  }

  open(uri, text, languageId = 'cpp') {
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  close(uri) {
    this.documents.delete(uri);
    return this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  text(uri) {
    return this.documents.get(uri).getText();
  }

  /** Where the first occurrence of the text starts. */
  positionOf(uri, text) {
    const offset = this.text(uri).indexOf(text);
    if (offset < 0) throw new Error(`${uri} does not hold ${text}`);
    return this.documents.get(uri).positionAt(offset);
  }

  /** Resolves to the document's new version. */
  async change(uri, contentChanges) {
    const document = this.documents.get(uri);
    const version = document.version + 1;
    TextDocument.update(document, contentChanges, version);
    await this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    return version;
  }

  splice(uri, offset, length, text) {
    const document = this.documents.get(uri);
    const range = { start: document.positionAt(offset), end: document.positionAt(offset + length) };
    return this.change(uri, [{ range, text }]);
  }

  replace(uri, before, after) {
    return this.splice(
      uri,
      this.documents.get(uri).offsetAt(this.positionOf(uri, before)),
      before.length,
      after,
    );
  }

  apply(uri, edits) {
    return this.change(uri, [{ text: TextDocument.applyEdits(this.documents.get(uri), edits) }]);
  }

  /** Resolves to the exit status. */
  async stop() {
    if (this.process.exitCode === null) {
      await this.request('shutdown');
      await this.notify('exit');
    }
    const [status] = await this.exited;
    this.connection.dispose();
    return status;
  }
}
