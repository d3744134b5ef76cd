import { languages, window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { DocumentPosition } from '../../server/lsp/protocol';

export const DOCUMENTS = ['file', 'untitled'].flatMap((scheme) =>
  ['c', 'cpp'].map((language) => ({ scheme, language })),
);

/** Undefined unless the active editor holds C or C++. */
export function cursorPosition(client: LanguageClient): DocumentPosition | undefined {
  const editor = window.activeTextEditor;
  if (!editor || languages.match(DOCUMENTS, editor.document) === 0) return undefined;
  return client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
}
