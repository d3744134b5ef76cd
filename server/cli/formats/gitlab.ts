/** A Code Quality report. */
import { plainJson, plainText } from '../plain-text';
import { fingerprintsOf } from './fingerprints';
import type { Format } from './format';

const SEVERITY_OF = { error: 'major', warning: 'minor', info: 'info' } as const;

export const gitlab: Format = async ({ diagnostics }, context) => {
  const fingerprints = await fingerprintsOf(diagnostics, context);
  return plainJson(
    diagnostics.map(({ rule, message, severity, file, line, endLine }, index) => ({
      check_name: rule,
      description: plainText(message),
      severity: SEVERITY_OF[severity],
      fingerprint: fingerprints[index],
      location: { path: context.show(file), lines: { begin: line, end: endLine } },
    })),
  );
};
