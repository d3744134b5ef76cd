/** Workflow commands, which GitHub Actions shows as annotations. */
import type { Diagnostic } from '../../findings/diagnostic';
import { plainText } from '../plain-text';
import { asText } from '../table';
import type { Format, FormatContext } from './format';
import { detailsOf, summaryLine } from './wording';

export const github: Format = (result, context) => {
  const commands = result.diagnostics.map((diagnostic) => commandOf(diagnostic, context));
  return asText([...commands, summaryLine(result, context)]);
};

function commandOf(diagnostic: Diagnostic, context: FormatContext): string {
  const { severity, rule, file, line, endLine, column, endColumn, message } = diagnostic;
  const properties = {
    file: plainText(context.show(file)).replace(/[%:,]/g, encodeURIComponent),
    line,
    endLine,
    // GitHub takes columns only within one line.
    ...(line === endLine && { col: column, endColumn }),
    title: rule,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${value}`);
  const text = [plainText(message), ...detailsOf(diagnostic, context)].join('\n');
  const command = severity === 'info' ? 'notice' : severity;
  return `::${command} ${list.join(',')}::${text.replace(/[%\n]/g, encodeURIComponent)}`;
}
