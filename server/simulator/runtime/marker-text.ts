/** What a viewer makes of the text of a marker. */
import type { Journal } from './journal';

export interface Text {
  readonly text: string;
  readonly wide: boolean;
}

export interface FormatArgument {
  readonly kind: 'integer' | 'real' | 'narrow' | 'wide' | 'pointer' | 'object' | 'unknown';
  /** Undefined for a value that the run does not know. */
  readonly shown?: string;
}

const MOST_ARGUMENTS = 16;
/** What is left of a GPU record for its text, terminator included. */
const RECORD_BYTES = 472;
const CONVERSION =
  /%([-+ #0]*(?:\d+|\*)?(?:\.(?:\d+|\*)?)?)(hh|h|ll|l|L|w|z|j|t|I64|I32|I)?([aAcCdeEfFgGinopuxXsS%])/g;

function kindsTakenBy(conversion: string, prefix: string, wide: boolean): FormatArgument['kind'][] {
  if ('aAeEfFgG'.includes(conversion)) return ['real'];
  if (conversion !== 's' && conversion !== 'S') return ['integer', 'pointer'];
  if (prefix !== '') return [prefix === 'h' ? 'narrow' : 'wide'];
  return [wide === (conversion === 's') ? 'wide' : 'narrow'];
}

/** With no arguments the text is shown as it is. */
export function formatText(format: Text, args: readonly FormatArgument[], journal: Journal): string {
  if (args.length === 0) return format.text;
  const complain = (problem: string): void => {
    journal.report('bad-format', problem);
  };
  let used = 0;
  const fill = (whole: string, flags: string, prefix: string | undefined, conversion: string): string => {
    if (conversion === '%') return '%';
    if (flags.includes('*')) {
      if (/s/i.test(conversion)) used++;
      else complain(`the decoder gave ${whole} one argument where it needs two`);
    }
    const argument = args[used++];
    if (!argument) complain(`the decoder had no argument left for ${whole}`);
    else if (![...kindsTakenBy(conversion, prefix ?? '', format.wide), 'unknown'].includes(argument.kind)) {
      complain(`the decoder read ${whole} from an argument of another kind (${argument.kind})`);
    }
    return argument?.shown ?? whole;
  };
  const text = format.text.replace(CONVERSION, fill);
  if (used < args.length) complain(`the decoder used ${used} of ${args.length} arguments`);
  if (args.length > MOST_ARGUMENTS) {
    complain(`the decoder dropped the arguments after the ${MOST_ARGUMENTS}th`);
  }
  return text;
}

function bytesOf({ text, wide }: Text): number {
  return wide ? 2 * text.length : new TextEncoder().encode(text).length;
}

export function checkRecordSize(format: Text, journal: Journal): void {
  const bytes = bytesOf({ ...format, text: `${format.text}\0` });
  if (bytes > RECORD_BYTES) {
    journal.report('text-truncated', `the text took ${bytes} bytes, and the record kept ${RECORD_BYTES}`);
  }
}

/** The text that a raw call hands over: `size` bytes of it. */
export function readPayload(data: Text, size: number, journal: Journal): string {
  if (size >= bytesOf(data)) return data.text;
  const kept = data.text.slice(0, data.wide ? size / 2 : size);
  journal.report('bad-payload-size', `${size} bytes were copied, which cut the text to "${kept}"`);
  return kept;
}
