import { groupBy } from '../../../rules/support/collections';
import type { Diagnostic } from '../../findings/diagnostic';
import { plainText } from '../plain-text';
import { asText } from '../table';
import { codeFrame, type Label } from './code-frame';
import type { Format, FormatContext } from './format';
import { placeText, remarksOn, summaryLine } from './wording';

const COLOUR_OF = { error: 'red', warning: 'yellow', info: 'blue' } as const;

export const pretty: Format = (result, context) => {
  const blocks = result.diagnostics.flatMap((diagnostic) => [...blockOf(diagnostic, context), '']);
  return asText([...blocks, summaryLine(result, context)]);
};

function blockOf(diagnostic: Diagnostic, context: FormatContext): string[] {
  const { colours, sources } = context;
  const { severity, rule, message, related, finding } = diagnostic;
  const paint = colours[COLOUR_OF[severity]];
  const isLeftOpen = rule === 'unclosed-event' && finding !== undefined;
  const labels: Label[] = [
    { ...diagnostic, message: isLeftOpen ? 'the event begins here' : '', underline: '^', paint },
    ...related.map((step) => ({ ...step, underline: '-', paint: colours.cyan })),
  ];
  const gutter = 1 + labels.reduce((widest, { line }) => Math.max(widest, String(line).length), 0);
  const indent = ' '.repeat(gutter);

  const frames = [...groupBy(labels, ({ file }) => file)].flatMap(([file, own]) => {
    const source = sources.file(file);
    const heading = `${indent}${colours.dim('-->')} ${placeText(own[0] as Label, context)}`;
    if (!source || source.digest.problem !== undefined) return [heading];
    return [heading, ...codeFrame(own, source.lines, gutter, colours)];
  });
  return [
    colours.bold(`${paint(`${severity}[${rule}]`)}: ${plainText(message)}`),
    ...frames,
    ...remarksOn(diagnostic).map((remark) => `${indent} ${colours.dim('=')} ${remark}`),
  ];
}
