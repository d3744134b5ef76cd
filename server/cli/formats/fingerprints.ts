import type { Diagnostic } from '../../findings/diagnostic';
import { identityOf, keyOf } from '../../suppressions/identity';
import type { FormatContext } from './format';

/** One for each finding, and no two alike. They stay the same when lines move or the checkout does. */
export async function fingerprintsOf(
  diagnostics: readonly Diagnostic[],
  { sources, show }: FormatContext,
): Promise<string[]> {
  const { createHash } = await import('node:crypto');
  const seen = new Map<string, number>();
  return diagnostics.map((diagnostic) => {
    const key = keyOf({ ...identityOf(diagnostic, sources), file: show(diagnostic.file) });
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return createHash('sha256').update(`${key}${occurrence}`).digest('hex').slice(0, 32);
  });
}
