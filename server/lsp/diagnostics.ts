import {
  type Diagnostic as EditorDiagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  DiagnosticTag,
  Range,
} from 'vscode-languageserver';
import type { RuleId, Severity } from '../../rules/registry';
import { isDefined } from '../../rules/support/collections';
import type { Diagnostic } from '../findings/diagnostic';
import type { FileError } from '../host/errors';
import { rulePagePath } from '../host/rule-pages';
import type { Workspace } from '../host/workspace';
import type { OpenFiles } from './documents/open-files';
import { uriOfPath } from './uris';

const SOURCE = 'marker-lint';
const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

function headOf(rule: RuleId, severity: Severity): Omit<EditorDiagnostic, 'range' | 'message'> {
  const codeDescription = { href: uriOfPath(rulePagePath(rule)) };
  return { source: SOURCE, code: rule, codeDescription, severity: SEVERITIES[severity] };
}

/** Undefined if the finding's line has been typed over. */
export function toEditorDiagnostic(
  diagnostic: Diagnostic,
  { project }: Workspace,
  openFiles: OpenFiles,
): EditorDiagnostic | undefined {
  const { rule, severity, message, file, related, configurations, simulation, observed } = diagnostic;
  const here = openFiles.locationOf(diagnostic);
  if (!here) return undefined;
  const path = related.flatMap((step): DiagnosticRelatedInformation[] => {
    const location = openFiles.locationOf(step);
    return location ? [{ location, message: step.message }] : [];
  });
  const isInSomeBuilds =
    configurations.length > 0 &&
    project.settings.configurationsOf(file).some(({ name }) => !configurations.includes(name));
  const remarks = [
    isInSomeBuilds ? `holds in: ${configurations.join(', ')}` : undefined,
    observed === undefined ? undefined : `the simulator saw: ${observed}`,
  ].filter(isDefined);
  return {
    ...headOf(rule, severity),
    range: here.range,
    message,
    relatedInformation: [...path, ...remarks.map((remark) => ({ location: here, message: remark }))],
    tags: rule === 'unused-suppression' ? [DiagnosticTag.Unnecessary] : undefined,
    data: { configurations, simulation },
  };
}

/** Says that a file's findings are those of an earlier version, so that they do not pass for current ones. */
export function holdNote(
  path: string,
  workspace: Workspace,
  openFiles: OpenFiles,
): EditorDiagnostic | undefined {
  const rule = 'analysis-incomplete';
  const hold = openFiles.at(path)?.hold;
  const level = workspace.project.settings.levelOf(rule, path);
  if (!hold || level === 'off' || !workspace.isReported(path)) return undefined;
  const line = hold.moves.firstChangedLine;
  return {
    ...headOf(rule, 'info'),
    range: Range.create(line, 0, line, 0),
    message: `the latest edits to this file are not checked yet: ${hold.reason}`,
  };
}

export function settingsMistake({ line, column, problem }: FileError): EditorDiagnostic {
  const range = Range.create(line - 1, column - 1, line - 1, column - 1);
  return { source: SOURCE, severity: DiagnosticSeverity.Error, range, message: problem };
}
