/** How the project would write the End for a given Begin. */
import type { ApiFunction } from '../../../rules/catalogue/schema';
import type { Parameter } from '../../../rules/model/code';
import { apiSiteOf, type Operation } from '../../../rules/model/operation';
import { mixesBuilds } from '../../../rules/pairing/contexts';
import { bestBy, isDefined } from '../../../rules/support/collections';
import { wordsOf } from '../../../rules/support/words';
import type { Analysis } from '../../project/analysis';
import { FunctionCode } from '../function-code';
import { argumentsOf, spellCall, type WrittenCall } from '../text/written-call';

/** An End in terms of its Begin: called on the same object, with some of the same arguments. */
interface EndForm {
  readonly name: string;
  readonly args: readonly (string | undefined)[] | undefined;
}

const MOST_PRECEDENTS = 20;

/** The call, without a semicolon. Undefined if the End needs something that the Begin does not name. */
export function spellEndOf(analysis: Analysis, begin: Operation): string | undefined {
  const call = FunctionCode.of(analysis.program, begin.site.function)?.writtenCallAt(begin.site);
  if (!call || begin.scopeObject) return undefined;
  for (const formOf of [apiForm, precedentForm, partnerForm, macroForm]) {
    const form = formOf(analysis, begin, call);
    if (form && (form.args ?? []).every(isDefined)) {
      return spellCall(call.prefix + form.name, form.args?.filter(isDefined), call);
    }
  }
  return undefined;
}

function likeness(first: string, second: string): number {
  const [one, other] = [wordsOf(first), wordsOf(second)];
  return one.filter((word) => other.includes(word)).length / (one.length + other.length);
}

function endEntriesOf({ program }: Analysis, api: ApiFunction): ApiFunction[] {
  const ends = program.catalogue
    .withAction(new Set(['end']))
    .filter(({ stack, build }) => stack === api.stack && build === api.build)
    .filter(({ receiver }) => String(receiver) === String(api.receiver));
  return bestBy(ends, ({ name }) => likeness(name, api.name));
}

/** A direct call, also in the form of C's `Interface_Method(object)` macros. */
function apiForm(analysis: Analysis, begin: Operation, call: WrittenCall): EndForm | undefined {
  const { api, through, site, operands } = begin;
  if (!api || through.length > 0 || site.macro !== undefined || !call.name.text.endsWith(api.name)) {
    return undefined;
  }
  const [end] = endEntriesOf(analysis, api);
  if (!end) return undefined;

  const owner = call.name.text.slice(0, -api.name.length);
  const context = operands.context && end.operands?.context;
  const passesObject = owner !== '' || call.prefix.includes('lpVtbl');
  const count = typeof context === 'number' ? context + 1 : Number(passesObject);
  return { name: owner + end.name, args: argumentsOf(call).slice(0, count) };
}

/** As a working pair of the same wrapper, macro or function pointer is written elsewhere. */
function precedentForm(
  { pairing, program }: Analysis,
  begin: Operation,
  call: WrittenCall,
): EndForm | undefined {
  const isAlike = (other: Operation): boolean =>
    other.api === begin.api &&
    other.site.macro === begin.site.macro &&
    other.through[0]?.function.name === begin.through[0]?.function.name &&
    other.through[0]?.function.file === begin.through[0]?.function.file &&
    (other.operands.context === undefined) === (begin.operands.context === undefined);
  const precedents = [...pairing.verdicts.values()]
    .flatMap(({ pairs }) => pairs)
    .filter((pair) => isAlike(pair.begin) && !pair.end.scopeObject && !mixesBuilds(pair.begin, pair.end))
    .slice(0, MOST_PRECEDENTS);

  for (const pair of precedents) {
    const code = FunctionCode.of(program, pair.begin.site.function);
    const [opening, closing] = [code?.writtenCallAt(pair.begin.site), code?.writtenCallAt(pair.end.site)];
    if (opening?.name.text !== call.name.text || closing?.prefix !== opening.prefix) continue;
    const args = closing.args?.map(({ text }) => call.args?.[argumentsOf(opening).indexOf(text)]?.text);
    if (closing.start > opening.start && (args ?? []).every(isDefined)) {
      return { name: closing.name.text, args };
    }
  }
  return undefined;
}

/** The wrapper's partner, with the arguments that the two have in common. */
function partnerForm(
  { pairing, program }: Analysis,
  begin: Operation,
  call: WrittenCall,
): EndForm | undefined {
  const wrapper = begin.through[0]?.function;
  if (wrapper?.name !== call.name.text) return undefined;
  const partners = pairing.partnersOf(wrapper).filter(({ kind }) => kind === 'function');
  const [partner] = bestBy(partners, ({ name }) => likeness(name, wrapper.name));
  if (!partner) return undefined;
  // A static `Context::Begin()` returns the object on which its End is called.
  const owner = call.prefix.endsWith('::') ? program.classes.ownerOf(partner) : undefined;
  if (owner?.methods.some(({ name, isStatic }) => name === partner.name && !isStatic)) return undefined;

  const argumentFor = ({ name, type }: Parameter): string | undefined => {
    const sameType = wrapper.parameters.filter((other) => other.type.name === type.name);
    const match = sameType.length === 1 ? sameType[0] : sameType.find((other) => other.name === name);
    return match && call.args?.[wrapper.parameters.indexOf(match)]?.text;
  };
  const args = partner.parameters.map(argumentFor);
  const count = partner.parameters.findLastIndex(
    ({ defaultValue }, index) => defaultValue === undefined || args[index] !== undefined,
  );
  return { name: partner.name, args: args.slice(0, count + 1) };
}

/** A macro beside the Begin's own that names the End, or the partner of the wrapper behind it. */
function macroForm(analysis: Analysis, begin: Operation, call: WrittenCall): EndForm | undefined {
  const { program, pairing } = analysis;
  const macros = program.syntax.macrosOf(begin.site.function.file);
  const [symbol, own] = [macros.symbolOf(call.name.text), macros.definitionOf(call.name.text)];
  if (!symbol || !own || !begin.api) return undefined;

  const wrappers = [...begin.through, apiSiteOf(begin)].map((site) => site.function);
  const ends = [
    ...endEntriesOf(analysis, begin.api),
    ...wrappers.flatMap((wrapper) => pairing.partnersOf(wrapper)),
  ];
  const candidates = [...program.index.file(symbol.file).outline.macros.keys()]
    .map((name) => macros.definitionOf(name))
    .filter(isDefined)
    .filter(({ body }) => body.some((token) => ends.some(({ name }) => name === token.text)));
  const [end] = bestBy(candidates, ({ name }) => likeness(name, own.name));
  const args = end?.parameters?.map((name) => call.args?.[own.parameters?.indexOf(name) ?? -1]?.text);
  return end && { name: end.name, args };
}
