import type { Diagnostic } from '../../findings/diagnostic';
import { plainText } from '../plain-text';
import { asText } from '../table';
import type { Format, FormatContext } from './format';
import { countOf, detailsOf, placeText, summaryLine } from './wording';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const junit: Format = (result, context) => {
  const { diagnostics } = result;
  const cases = diagnostics.flatMap((diagnostic) => caseOf(diagnostic, context));
  // Servers take a report without tests for a broken one.
  const passed = `    <testcase classname="marker-lint" name="no findings"/>`;
  const failures = diagnostics.length - countOf(diagnostics, 'info');
  const totals = `name="marker-lint" tests="${Math.max(diagnostics.length, 1)}" failures="${failures}" errors="0"`;
  return asText([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...(cases.length > 0 ? cases : [passed]),
    `    <system-out>${summaryLine(result, context)}</system-out>`,
    '  </testsuite>',
    '</testsuites>',
  ]);
};

function caseOf(diagnostic: Diagnostic, context: FormatContext): string[] {
  const { rule, severity, line } = diagnostic;
  const file = xml(context.show(diagnostic.file));
  const [place, message] = [xml(placeText(diagnostic, context)), xml(diagnostic.message)];
  const body = [`${place}: ${message}`, ...detailsOf(diagnostic, context).map(xml)].join('&#10;');
  return [
    `    <testcase classname="${file}" name="${rule} at ${place}" file="${file}" line="${line}">`,
    severity === 'info'
      ? `      <system-out>${body}</system-out>`
      : `      <failure type="${severity}" message="${message}">${body}</failure>`,
    '    </testcase>',
  ];
}

function xml(text: string): string {
  return plainText(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
