import type { Location } from '../../rules/model/code';
import type { Diagnostic, Report } from '../findings/diagnostic';
import type * as Public from './report';

/** Names every field, so that nothing internal becomes part of the contract by accident. */
export function publicReport(
  { diagnostics, summary }: Report,
  show: (path: string) => string,
): Public.Report {
  const place = ({ file, line, column }: Location): Public.Place => ({ file: show(file), line, column });
  const range = (location: Location): Public.Range => ({
    ...place(location),
    endLine: location.endLine,
    endColumn: location.endColumn,
  });
  const convert = (diagnostic: Diagnostic): Public.Diagnostic => ({
    rule: diagnostic.rule,
    severity: diagnostic.severity,
    message: diagnostic.message,
    ...range(diagnostic),
    related: diagnostic.related.map((related) => ({ ...place(related), message: related.message })),
    configurations: diagnostic.configurations,
    simulation: diagnostic.simulation,
    ...(diagnostic.observed !== undefined && { observed: diagnostic.observed }),
    fixes: diagnostic.fixes.map(({ title, safety, edits }) => ({
      title,
      safety,
      edits: edits.map((edit) => ({ ...range(edit), newText: edit.newText })),
    })),
  });
  const { files, markerSites, functionsAnalyzed, functionsIncomplete } = summary;
  return {
    version: 1,
    diagnostics: diagnostics.map(convert),
    summary: { files, markerSites, functionsAnalyzed, functionsIncomplete },
  };
}
