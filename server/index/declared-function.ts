/** A large project has a million functions, so these keep no tokens: the few that are asked about are read again. */
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { FunctionKind, Parameter, TypeRef } from '../../rules/model/code';
import { readParameters, readType } from './declarators';
import { withoutDecorations } from './decorations';
import type { Conditions } from './directives';
import { type FunctionHead, readDefinitionHead } from './heads';
import type { Token } from './lexer';
import type { Declared, Pending } from './symbol-table';
import type { Extent, FunctionSymbol, Place, Signature } from './symbols';
import { findOutsideGroups, textOf } from './token-lists';

export interface HeadSource {
  tokens(): Token[];
}

type Types = Pick<Signature, 'parameters' | 'returnType'>;
type Body = Pick<
  FunctionSymbol,
  'conditions' | 'templateParameters' | 'extent' | 'isUnterminated' | 'isTable'
>;

const VIRTUAL_WORD = /^(virtual|override|final)$|(^|_)(VIRTUAL|OVERRIDE|PURE)(_|$)/;
const SHORTEST_NO_RETURN = 'noreturn'.length;

let nextFunctionId = 1;

export function newFunctionId(): number {
  return nextFunctionId++;
}

export class DeclaredFunction implements Signature {
  readonly name: string;
  readonly scope: readonly string[];
  readonly file: string;
  readonly isVirtual: boolean;
  readonly isStatic: boolean;
  readonly neverReturns: boolean;
  private types: Types | undefined;

  constructor(
    { name, qualifier, modifiers }: FunctionHead,
    written: readonly Token[],
    protected readonly source: HeadSource,
    { scope, file }: Place,
  ) {
    const enclosing = modifiers.includes('friend') ? scope.slice(0, -1) : scope;
    this.name = name;
    this.scope = qualifier.length > 0 ? enclosing.concat(qualifier) : enclosing;
    this.file = file;
    this.isVirtual = modifiers.some((word) => VIRTUAL_WORD.test(word));
    this.isStatic = modifiers.includes('static');
    this.neverReturns = written.some((token) => token.text !== name && saysNoReturn(token));
  }

  get parameters(): readonly Parameter[] {
    return this.readTypes().parameters;
  }

  get returnType(): TypeRef {
    return this.readTypes().returnType;
  }

  private readTypes(): Types {
    if (this.types) return this.types;
    const head = readDefinitionHead(withoutDecorations(this.source.tokens()));
    return (this.types = {
      parameters: readParameters(head?.parameterTokens ?? []),
      returnType: readType(head?.returnTypeTokens ?? []),
    });
  }
}

export class DefinedFunction extends DeclaredFunction implements FunctionSymbol, Pending {
  readonly id = newFunctionId();
  readonly conditions: Conditions;
  readonly templateParameters: readonly string[];
  extent: Extent;
  readonly isUnterminated: boolean;
  readonly isTable: boolean | undefined;

  constructor(head: FunctionHead, written: readonly Token[], source: HeadSource, place: Place, body: Body) {
    super(head, written, source, place);
    this.conditions = body.conditions;
    this.templateParameters = body.templateParameters;
    this.extent = body.extent;
    this.isUnterminated = body.isUnterminated;
    this.isTable = body.isTable;
  }

  get kind(): FunctionKind {
    if (this.name.startsWith('~')) return 'destructor';
    return this.name === this.scope.at(-1) ? 'constructor' : 'function';
  }

  get problem(): string | undefined {
    const isTooDeep = this.conditions.length > BUDGETS.syntaxDepth;
    return isTooDeep ? new BudgetExceeded('syntaxDepth').message : undefined;
  }

  get text(): string {
    return this.name;
  }

  read(): Declared {
    return { functions: [this] };
  }

  identity(): string {
    const { scope, source, conditions, templateParameters, isUnterminated } = this;
    const written = source.tokens();
    // A constructor's initialisers count as its body.
    const colon = findOutsideGroups(written, ({ text }) => text === ':');
    const head = colon < 0 ? written : written.slice(0, colon);
    return JSON.stringify([scope, textOf(head), conditions, templateParameters, isUnterminated]);
  }
}

function saysNoReturn({ kind, text }: Token): boolean {
  return kind === 'word' && text.length >= SHORTEST_NO_RETURN && /no_?return/i.test(text);
}
