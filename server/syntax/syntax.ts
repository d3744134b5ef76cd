import type { Catalogue } from '../../rules/catalogue/catalogue';
import { BudgetExceeded } from '../../rules/model/budgets';
import type { FunctionRef } from '../../rules/model/code';
import type { Configuration } from '../../rules/model/configuration';
import { remember } from '../../rules/support/collections';
import { newFunctionId } from '../index/declared-function';
import { type Token, tokenize } from '../index/lexer';
import type { ProjectIndex } from '../index/project-index';
import type { FunctionSymbol } from '../index/symbols';
import { hashWord } from '../index/word-hashes';
import { chooseArms } from './conditional-arms';
import { toPlainSyntax } from './dialects';
import { FunctionText } from './function-text';
import { type Expression, type FlowGraph, type LoweredFunction, numberExpression, UNKNOWN } from './graph';
import { withNested } from './graph-queries';
import { FunctionLowering } from './lower-function';
import { expandMacros } from './macro-expansion';
import { MacroTable } from './macro-table';
import type { Parser } from './parser';
import { child, childOfType, parseTokens } from './tree';

/** A head that takes initialisers. The real one was read by the index, and is the part most likely not to parse. */
const STAND_IN_HEAD = standIn('S::S()');

function standIn(text: string): Token[] {
  return tokenize(text).map((token) => ({ ...token, start: 0, end: 0 }));
}

/** Parses functions one at a time, on demand, and keeps their graphs. */
export class Syntax {
  private readonly macroTables = new Map<string, MacroTable>();
  private readonly lowered = new Map<FunctionSymbol, LoweredFunction>();
  private readonly graphs = new WeakMap<FunctionRef, FlowGraph>();
  private readonly expressions = new Map<string, Expression>();

  /** Hashes of the words in the initialisers and default arguments that were read. */
  private readonly constantWords = new Set<number>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly catalogue: Catalogue,
    private readonly parser: Parser,
    private readonly configurationsOf: (file: string) => readonly Configuration[],
  ) {}

  macrosOf(file: string): MacroTable {
    const create = (): MacroTable => new MacroTable(this.index, this.catalogue, file, this.configurationsOf);
    return remember(this.macroTables, file, create);
  }

  lower(symbol: FunctionSymbol): LoweredFunction {
    const known = this.lowered.get(symbol);
    if (known) return known;
    const { start, bodyStart, end } = symbol.extent;
    // A slice would keep this whole version of the file alive, through every name in the graph.
    const text = structuredClone(this.index.file(symbol.file).text.slice(start, end));
    const problem = symbol.problem ?? (symbol.isUnterminated ? 'its closing brace is missing' : undefined);
    const lowered =
      problem === undefined
        ? this.lowerText(symbol, text, bodyStart - start, symbol.isTable)
        : failed(symbol, problem, text.slice(bodyStart - start));
    this.lowered.set(symbol, lowered);
    for (const graph of withNested(lowered.graph)) this.graphs.set(graph.function, graph);
    return lowered;
  }

  get loweredCount(): number {
    return this.lowered.size;
  }

  forget(symbol: FunctionSymbol): void {
    this.lowered.delete(symbol);
    this.graphs.delete(symbol);
  }

  /** The parsed functions that have one of the names, or hold it once their macros are expanded. */
  loweredWithAny(names: ReadonlySet<string>): FunctionSymbol[] {
    const hashes = [...names].map(hashWord);
    const users = [...this.lowered].filter(
      ([symbol, { words }]) => names.has(symbol.name) || hashes.some((hash) => words.includes(hash)),
    );
    return users.map(([symbol]) => symbol);
  }

  isInConstant(name: string): boolean {
    return this.constantWords.has(hashWord(name));
  }

  /** The graph of any function, lambda or macro body that the analysis has named. */
  graphOf(subject: FunctionRef): FlowGraph {
    return this.graphs.get(subject) ?? this.lower(subject as FunctionSymbol).graph;
  }

  /** Reads an initialiser or default argument. One that needs a call is unknown. */
  expression(text: string, file: string): Expression {
    if (/^(nullptr|false|NULL|FALSE)$/.test(text)) return numberExpression(0);
    if (/^[1-9]\d*$|^0$/.test(text)) return numberExpression(Number(text));
    return remember(this.expressions, `${file}\n${text}`, () => {
      const owner: FunctionRef = {
        id: newFunctionId(),
        kind: 'function',
        name: '',
        scope: [],
        file,
        parameters: [],
      };
      const { graph, words } = this.lowerText(owner, `{ return ${text}\n; }`, 0);
      for (const word of words) this.constantWords.add(word);
      const [block] = graph.blocks;
      const isPure = block?.instructions.length === 0;
      return (isPure && block.exit.kind === 'return' ? block.exit.value : undefined) ?? UNKNOWN;
    });
  }

  private lowerText(owner: FunctionRef, source: string, bodyStart: number, isTable = false): LoweredFunction {
    try {
      const written = tokenize(source, bodyStart);
      const text = this.preprocess(
        isTable ? [...standIn('{ return'), ...written, ...standIn('; }')] : written,
        owner,
      );
      const definition = childOfType(parseTokens(this.parser, text.tokens), 'function_definition');
      const body = child(definition, 'body');
      if (body?.last !== text.tokens.length - 1) {
        return failed(owner, 'it could not be parsed', source.slice(bodyStart));
      }

      const initializers = childOfType(definition, 'field_initializer_list')?.children;
      const graph = new FunctionLowering(owner, text).lower(body, initializers);
      const problem = text.hasLostControlFlow() ? 'part of it could not be parsed' : undefined;
      return { graph, words: wordHashesOf(text.tokens), lostNames: text.lostNames(), problem };
    } catch (error) {
      if (error instanceof BudgetExceeded) return failed(owner, error.message, source.slice(bodyStart));
      throw error;
    }
  }

  private preprocess(written: readonly Token[], owner: FunctionRef): FunctionText {
    const macros = this.macrosOf(owner.file);
    const end = (owner as Partial<FunctionSymbol>).extent?.end;
    const { tokens, tests } = chooseArms(written, macros);
    const expanded = expandMacros(tokens, (name) => macros.definitionOf(name, end));
    return new FunctionText([...STAND_IN_HEAD, ...toPlainSyntax(expanded, this.catalogue)], tests);
  }
}

function wordHashesOf(tokens: readonly Token[]): Int32Array {
  const words = new Set<string>();
  for (const { kind, text } of tokens) if (kind === 'word') words.add(text);
  return Int32Array.from(words, hashWord);
}

function failed(owner: FunctionRef, problem: string, source: string): LoweredFunction {
  const blocks: FlowGraph['blocks'] = [{ instructions: [], exit: { kind: 'unreachable' } }];
  const words = tokenize(source).filter((token) => token.kind === 'word');
  return {
    graph: { function: owner, parameters: [], blocks, nested: [], isInvoked: false },
    words: wordHashesOf(words),
    lostNames: new Set(words.map((word) => word.text)),
    problem,
  };
}
