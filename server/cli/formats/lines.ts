/** The formats of compilers, which editors and build tools know how to follow. */
import { normalize } from 'node:path';
import type { Diagnostic } from '../../findings/diagnostic';
import { escaped, plainText } from '../plain-text';
import { asText } from '../table';
import type { Format } from './format';
import { placeText, summaryLine } from './wording';

export const compact: Format = (result, context) => {
  const lines = result.diagnostics.flatMap((diagnostic) => {
    const { severity, message, rule, related } = diagnostic;
    const category = severity === 'info' ? 'note' : severity;
    return [
      `${placeText(diagnostic, context)}: ${category}: ${plainText(message)} [${rule}]`,
      ...related.map((step) => `${placeText(step, context)}: note: ${plainText(step.message)}`),
    ];
  });
  return asText([...lines, summaryLine(result, context)]);
};

export const msbuild: Format = (result, context) => {
  const lines = result.diagnostics.map((diagnostic) => msbuildLine(diagnostic, context.isAdvisory));
  return asText([...lines, summaryLine(result, context)]);
};

function msbuildLine(diagnostic: Diagnostic, isAdvisory: boolean): string {
  const { file, line, column, endLine, endColumn, severity, rule, message } = diagnostic;
  // A line that reads as an error fails an Exec task, whatever the exit status.
  const category = isAdvisory && severity === 'error' ? 'warning' : severity;
  const origin = `${inert(normalize(file))}(${line},${column},${endLine},${endColumn})`;
  return `${origin}: ${category} ${rule}: ${severity === 'info' ? inert(message) : plainText(message)}`;
}

/** MSBuild takes either word, with a colon somewhere after it, for the start of a finding. */
function inert(text: string): string {
  return plainText(text).replace(/\b(?:error|warning)\b.*/i, (rest) => rest.replaceAll(':', escaped));
}
