import {
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  Position,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { reasonOf } from '../host/errors';
import type { Editor } from './editor';
import { CODE_ACTION_KINDS, CodeActions, type Deferred } from './features/code-actions';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { markerTrees } from './features/marker-trees';
import { foldingRanges, highlights, partnersAt } from './features/partners';
import type { View } from './features/view';
import type { Linter, Need } from './linter';
import { type DocumentPosition, GO_TO_PARTNER, LINT_WORKSPACE, MARKER_TREES } from './protocol';
import type { Publisher } from './publisher';
import { withoutLinks } from './text';

/** Definitions are left to the C++ extension: a second answer would turn each jump into a list to pick from. */
export const FEATURES: ServerCapabilities = {
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS, resolveProvider: true },
  documentHighlightProvider: true,
  executeCommandProvider: { commands: [GO_TO_PARTNER, LINT_WORKSPACE] },
  foldingRangeProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
};

/** Editors gather most answers from all extensions together, so a slow one here would hold up the C++ extension's. */
const PROMPT: Need = { stage: 'previewed', patience: 1000 };
const PATIENT: Need = { stage: 'previewed' };

interface AboutDocument {
  readonly textDocument: { readonly uri: string };
}

export function answerRequests(
  connection: Connection,
  linter: Linter,
  editor: Editor,
  publisher: Publisher,
): void {
  const fromView =
    <Params extends AboutDocument, Result>(need: Need, answer: (view: View, params: Params) => Result) =>
    (params: Params): Promise<Result | null> =>
      linter.withView(params.textDocument.uri, need, (view) => answer(view, params));
  const { languages } = connection;
  const codeActions = new CodeActions(editor.capabilities);

  languages.inlayHint.on((params) => {
    // Hints that vanish make the text jump, so once there are any, new ones are waited for.
    const need = linter.sessionOf(params.textDocument.uri)?.isIndexing ? PROMPT : PATIENT;
    return linter.withView(params.textDocument.uri, need, (view) => inlayHints(view, params.range));
  });
  connection.onDocumentHighlight(fromView(PROMPT, (view, { position }) => highlights(view, position)));
  connection.onHover(fromView(PROMPT, (view, { position }) => hover(view, position)));
  connection.onFoldingRanges(fromView(PROMPT, foldingRanges));
  connection.onRequest(
    MARKER_TREES,
    fromView(PATIENT, (view, { position }: DocumentPosition) => markerTrees(view, position)),
  );
  connection.onCodeAction(
    fromView({ ...PROMPT, stage: 'open-files' }, (view, params) => codeActions.list(view, params)),
  );
  connection.onCodeActionResolve(async (action) => {
    const { uri = '' } = (action.data ?? {}) as Partial<Deferred>;
    return (
      (await linter.withView(uri, { stage: 'open-files' }, (view) => codeActions.resolve(view, action))) ??
      action
    );
  });

  languages.diagnostics.on(async ({ textDocument: { uri }, previousResultId }) => {
    // A preview will do only for an editor that can be told to ask again.
    const stage = editor.capabilities.workspace?.diagnostics?.refreshSupport ? 'previewed' : 'open-files';
    await (linter.sessionOf(uri)?.milestones.when(stage, () => undefined) ?? linter.allChecked());
    return publisher.reportOn(uri, previousResultId);
  });
  languages.diagnostics.onWorkspace(async ({ previousResultIds }) => {
    await linter.allChecked();
    return publisher.reportOnAll(previousResultIds);
  });

  connection.onExecuteCommand(({ command, arguments: [argument] = [] }) => {
    if (command === GO_TO_PARTNER) return goToPartner(linter, editor, argument);
    if (command !== LINT_WORKSPACE) {
      throw new ResponseError(ErrorCodes.InvalidParams, `there is no command ${command}`);
    }
    return linter.lintWorkspace().catch((error: unknown) => {
      throw new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(reasonOf(error)));
    });
  });
}

async function goToPartner(linter: Linter, editor: Editor, argument: unknown): Promise<unknown[]> {
  const { textDocument, position } = (argument ?? {}) as Partial<DocumentPosition>;
  if (typeof textDocument?.uri !== 'string' || !Position.is(position)) {
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      `${GO_TO_PARTNER} takes { textDocument: { uri }, position }`,
    );
  }
  const partners =
    (await linter.withView(textDocument.uri, PATIENT, (view) => partnersAt(view, position))) ?? [];
  // Of several Ends the last is the ordinary one, and of several Begins the last is the nearest.
  const target = partners.at(-1);
  if (target) await editor.reveal(target);
  return partners;
}
