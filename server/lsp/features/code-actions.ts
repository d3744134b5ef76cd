import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type TextEdit as EditorEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { groupBy, isDefined } from '../../../rules/support/collections';
import type { Diagnostic, Fix, TextEdit } from '../../findings/diagnostic';
import { fixesFor, fixFile, suppressionFix } from '../../fixes';
import { toEditorDiagnostic } from '../diagnostics';
import { overlaps } from '../ranges';
import { oneLine } from '../text';
import type { View } from './view';

const FIX_ALL_KIND = `${CodeActionKind.SourceFixAll}.markerLint`;
const FIX_ALL_TITLE = 'Apply all safe marker-lint fixes in this file';

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL_KIND];

/** Marks a fix-all whose edit is worked out when it is chosen. */
export interface Deferred {
  readonly uri: string;
}

/** Offers the fixes in the form that the editor takes. */
export class CodeActions {
  constructor(private readonly capabilities: ClientCapabilities) {}

  list(view: View, { range, context: { only } }: CodeActionParams): CodeAction[] {
    const isAskedFor = (kind: string): boolean =>
      only?.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`)) ?? false;
    const findings = view.session.findings.get(view.path) ?? [];
    if (view.openFiles.at(view.path)?.hold || findings.length === 0) return [];

    const atCursor = findings.filter((finding) => {
      const place = view.openFiles.rangeOf(finding);
      return place !== undefined && overlaps(place, range) && (!only || isAskedFor(CodeActionKind.QuickFix));
    });
    const fixes = atCursor.flatMap((finding) => this.quickFixes(view, finding));
    const hasCompany = findings.length > 1 && fixes.some(({ isPreferred }) => isPreferred);
    return [
      ...fixes,
      hasCompany ? this.offerFixAll(view) : undefined,
      isAskedFor(FIX_ALL_KIND) ? this.fixAll(view, FIX_ALL_KIND) : undefined,
    ].filter(isDefined);
  }

  resolve(view: View, action: CodeAction): CodeAction {
    return view.openFiles.at(view.path)?.hold ? action : { ...action, ...this.fixAll(view, action.kind) };
  }

  private quickFixes(view: View, finding: Diagnostic): CodeAction[] {
    const diagnostics = [toEditorDiagnostic(finding, view.workspace, view.openFiles)].filter(isDefined);
    const fixes = this.fixesOf(view, finding).filter(({ edits }) =>
      edits.every(({ file }) => !view.openFiles.at(file)?.hold),
    );
    const preferred = fixes.find(({ safety }) => safety === 'safe');
    const suppression = finding.rule === 'unused-suppression' ? [] : [suppressionFix(view.project, finding)];
    return [...fixes, ...suppression].map((fix) => ({
      title: oneLine(fix.title) + (fix.safety === 'safe' ? '' : ' (unsafe)'),
      kind: CodeActionKind.QuickFix,
      diagnostics,
      isPreferred: fix === preferred,
      edit: this.workspaceEdit(view, fix.edits),
    }));
  }

  private fixesOf({ session, project }: View, finding: Diagnostic): Fix[] {
    return session.remember(`fixes ${finding.rule} ${finding.line}:${finding.column} ${finding.file}`, () => {
      session.resume();
      return fixesFor(project, finding);
    });
  }

  private offerFixAll(view: View): CodeAction | undefined {
    const canDefer = this.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit');
    if (!canDefer) return this.fixAll(view, CodeActionKind.QuickFix);
    const data: Deferred = { uri: view.openFiles.uriOf(view.path) };
    return { title: FIX_ALL_TITLE, kind: CodeActionKind.QuickFix, data };
  }

  private fixAll(view: View, kind: string | undefined): CodeAction | undefined {
    const { session, project, path } = view;
    session.resume();
    const { edits } = fixFile(project, path, {
      diagnostics: () => session.lint((file) => file === path).diagnostics,
    });
    return edits.length > 0
      ? { title: FIX_ALL_TITLE, kind, edit: this.workspaceEdit(view, edits) }
      : undefined;
  }

  /** With versions where the editor takes them, so that it refuses an edit to text that has changed since. */
  private workspaceEdit({ openFiles }: View, edits: readonly TextEdit[]): WorkspaceEdit {
    const documentChanges = [...groupBy(edits, ({ file }) => file)].map(([path, own]) => ({
      textDocument: { uri: openFiles.uriOf(path), version: openFiles.at(path)?.document.version ?? null },
      edits: own.flatMap((edit): EditorEdit[] => {
        const range = openFiles.rangeOf(edit);
        return range ? [{ range, newText: edit.newText }] : [];
      }),
    }));
    if (this.capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
    return {
      changes: Object.fromEntries(documentChanges.map((change) => [change.textDocument.uri, change.edits])),
    };
  }
}
