import { tokenize } from '../../index/lexer';
import { type Problem, type Proposal, propose, safeIf } from '../proposal';
import { replacement } from '../text/changes';
import { namesVariable, originOf } from './variables';

const RUNTIME_ONLY = 'RUNTIME_ONLY';
const DRIVER_RETAIL = 'DRIVER_RETAIL';

/** The specification numbers the two modes 1 and 2, and the headers 0 and 1. So only a 1 can mean either. */
const MODES_BY_NUMBER: Readonly<Record<string, readonly string[]>> = {
  0: [RUNTIME_ONLY],
  2: [DRIVER_RETAIL],
};

export function nameMode({ code, finding }: Problem): Proposal[] {
  const call = code.writtenCallAt(finding.site);
  const argument = call?.name.text.endsWith('SetUserDefinedAnnotationMode') ? call.args?.at(-1) : undefined;
  const value = argument && originOf(code, argument);
  if (!value || namesVariable(code, value.text)) return [];

  const numbers = tokenize(value.text).filter(({ kind }) => kind === 'number');
  const isOneNumber = numbers.length === 1 && !/[|+~^-]|_MODE_\w/.test(value.text);
  const number = isOneNumber ? Number.parseInt(numbers[0]?.text ?? '') : NaN;
  return (MODES_BY_NUMBER[number] ?? [DRIVER_RETAIL, RUNTIME_ONLY]).flatMap((mode) => {
    const change = replacement(value, `D3D12_USER_DEFINED_ANNOTATION_MODE_${mode}`);
    return propose(code, `Use the ${mode} enumerator`, safeIf(number === 0), [change]);
  });
}
