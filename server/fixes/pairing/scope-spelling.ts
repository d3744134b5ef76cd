/** How the project would write a given Begin as a scoped event. */
import type { FunctionRef } from '../../../rules/model/code';
import type { Operation } from '../../../rules/model/operation';
import { isDefined, sharedPrefixLength } from '../../../rules/support/collections';
import { type MacroDefinition, readMacro } from '../../index/directives';
import { tokenize } from '../../index/lexer';
import { splitAtCommas, textOf } from '../../index/token-lists';
import { calleeNameOf, spell } from '../../syntax/graph-queries';
import { FunctionCode } from '../function-code';
import type { MarkerProblem } from '../proposal';
import { type Change, replacement } from '../text/changes';
import { codeOf } from '../text/statement-queries';
import {
  argumentsOf,
  openingOfLastGroup,
  receiverOf,
  spellCall,
  type WrittenCall,
} from '../text/written-call';
import { SCOPE_VARIABLE } from './name-temporary';

interface Scope {
  readonly name: string;
  readonly args: readonly string[];
  /** A class needs a variable; a macro declares its own. */
  readonly qualifiedClass?: string;
}

/** Prefers the project's macro to its class, and both to PIX's own macro. */
export function spellScopeOf(problem: MarkerProblem): { name: string; change: Change } | undefined {
  const { code, operation } = problem;
  const call = code.writtenCallAt(operation.site);
  const found = call && (scopeClassFor(problem, call) ?? pixScopeFor(problem, call));
  if (!found) return undefined;
  const { name, args, qualifiedClass } = scopeMacroFor(problem, found) ?? found;
  const head = qualifiedClass === undefined ? name : `${qualifiedClass} ${code.freshName(SCOPE_VARIABLE)}`;
  const isBare = qualifiedClass !== undefined && args.length === 0;
  const keepsArguments = !isBare && call.args !== undefined && args.join() === argumentsOf(call).join();
  const change = keepsArguments
    ? replacement({ start: call.start, end: call.name.end }, head)
    : replacement(call, spellCall(head, isBare ? undefined : args, call));
  return { name, change };
}

/** The older `pix.h` has the same Begin and no scoped form. */
function pixScopeFor({ code }: MarkerProblem, call: WrittenCall): Scope | undefined {
  if (call.name.text !== 'PIXBeginEvent' || call.prefix !== '') return undefined;
  const { index } = code.program;
  const visible = index.includes.visibleFrom(index.file(code.symbol.file)).all();
  const hasPix3 = visible.some(({ digest }) =>
    digest.includes.some((path) => /(^|[\\/])pix3\.h$/i.test(path)),
  );
  return hasPix3 ? { name: 'PIXScopedEvent', args: argumentsOf(call) } : undefined;
}

function isVisible({ code: { program, symbol } }: MarkerProblem, file: string): boolean {
  return file === symbol.file || program.index.includedBy(symbol.file, [program.index.file(file)]).length > 0;
}

/** A class whose constructor makes the very call that the Begin is, and whose destructor is its partner. */
function scopeClassFor(problem: MarkerProblem, call: WrittenCall): Scope | undefined {
  const { pairing, program } = problem.analysis;
  for (const [constructor, { halves }] of pairing.verdicts) {
    const [half] = halves;
    const owner =
      constructor.kind === 'constructor' && half ? program.classes.ownerOf(constructor) : undefined;
    if (!half || !owner || owner.templateParameters.length > 0 || !isVisible(problem, owner.file)) continue;
    if (!pairing.partnersOf(constructor).some(({ kind }) => kind === 'destructor')) continue;
    const args = constructorArguments(problem, half.operation, call);
    if (args) {
      const qualifiedClass = [...unsharedScope(owner.scope, problem.code.symbol), owner.name].join('::');
      return { name: owner.name, args, qualifiedClass };
    }
  }
  return undefined;
}

function unsharedScope(scope: readonly string[], user: FunctionRef): string[] {
  return scope.slice(sharedPrefixLength(scope, user.scope)).filter((name) => name !== '');
}

function constructorArguments(
  { code, operation }: MarkerProblem,
  inner: Operation,
  call: WrittenCall,
): string[] | undefined {
  const constructor = FunctionCode.of(code.program, inner.site.function);
  const forwarding = constructor?.writtenCallAt(inner.site);
  if (!constructor || forwarding?.name.text !== call.name.text || inner.api !== operation.api) {
    return undefined;
  }

  const [innerObject, object] = [receiverOf(forwarding), receiverOf(call)];
  if (innerObject?.isPointer !== object?.isPointer) return undefined;
  const sources = initializersOf(constructor);
  const passed = [innerObject?.text ?? '', ...argumentsOf(forwarding)].map(
    (text) => sources.get(text) ?? text,
  );
  const { parameters } = constructor.symbol;
  const names = parameters.map(({ name }) => name);
  const required = parameters.filter(({ defaultValue }) => defaultValue === undefined).length;
  return solve(names, required, passed, [object?.text ?? '', ...argumentsOf(call)]);
}

/** The parameter from which each member is initialised. */
function initializersOf(constructor: FunctionCode): Map<string, string | undefined> {
  const calls = constructor.instructions().filter((instruction) => instruction.kind === 'call');
  return new Map(
    calls
      .filter(({ use, args }) => use === 'initializer' && args.length === 1)
      .map((call) => [calleeNameOf(call), call.args[0] && spell(call.args[0])]),
  );
}

function scopeMacroFor(problem: MarkerProblem, scope: Scope): Scope | undefined {
  return problem.code.program.index
    .mentionsOf(scope.name)
    .macros.filter(({ file }) => isVisible(problem, file))
    .map((macro) => throughMacro(readMacro(macro.text), scope))
    .find(isDefined);
}

/** For a macro that is one statement, and ends by handing its parameters to the scope. */
function throughMacro(
  { name, parameters, isVariadic, body }: MacroDefinition,
  scope: Scope,
): Scope | undefined {
  const statement = body.at(-1)?.text === ';' ? body.slice(0, -1) : body;
  const opening = openingOfLastGroup(statement);
  if (!parameters || opening < 0 || statement.some(({ text }) => text === ';')) return undefined;

  const passed = splitAtCommas(statement.slice(opening + 1, -1)).map(textOf);
  const named = parameters.length - 1;
  const wanted = isVariadic
    ? [...scope.args.slice(0, named), scope.args.slice(named).join(', ')]
    : scope.args;
  const args = solve(parameters, parameters.length, passed, wanted);
  return args && { name, args };
}

/** The arguments for which something that passes on `passed` makes the call with `wanted`. */
function solve(
  parameters: readonly string[],
  required: number,
  passed: readonly string[],
  wanted: readonly string[],
): string[] | undefined {
  const plain = (text: string): string => codeOf(tokenize(text)).replace(/^\((\w+)\)$/, '$1');
  // A wrapper often guards a name with a format of its own.
  const forwarded = passed
    .map(plain)
    .filter((text) => passed.length === wanted.length || !/^L?"%l?s"$/.test(text));
  if (forwarded.length !== wanted.length) return undefined;
  const agrees = forwarded.every(
    (text, index) => parameters.includes(text) || text === plain(wanted[index] ?? ''),
  );
  const args = parameters.map((name) => wanted[forwarded.indexOf(name)]);
  const given = args.slice(0, Math.max(required, args.findLastIndex(isDefined) + 1));
  return agrees && given.every(isDefined) ? given : undefined;
}
