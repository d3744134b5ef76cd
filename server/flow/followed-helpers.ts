import { type FunctionRef, usageNameOf } from '../../rules/model/code';
import type { SourceFile } from '../index/source-file';
import { type Program, sizeOf } from '../names/program';

/** How many calls within one file may lie between a helper and the API call. */
const DEEPEST_CHAIN = 2;
/** In characters. A longer caller of a helper is no helper itself. */
const LONGEST_GO_BETWEEN = 2000;
const CONTEXT_LENGTH = 80;

/** The functions that make one of some calls, and those in the same file that call them. */
export class FollowedHelpers {
  private readonly functions = new Set<FunctionRef>();
  private readonly names = new Set<string>();
  private isSearched = false;

  constructor(
    private readonly program: Program,
    private readonly actions: ReadonlySet<string>,
  ) {}

  /** Pools start their threads by adding them to a container. */
  get spellings(): ReadonlySet<string> {
    return new Set([
      ...this.program.spellingsOf(this.actions),
      ...(this.actions.has('start-thread') ? ['emplace_back'] : []),
    ]);
  }

  /** False for all until a name has been asked about. */
  has(subject: FunctionRef): boolean {
    return this.functions.has(subject);
  }

  /** Whether a call of this name makes its caller in that file a helper too. */
  isHelperIn(name: string, file: string): boolean {
    return (
      this.names.has(name) &&
      [...this.functions].some((helper) => helper.name === name && helper.file === file)
    );
  }

  hasName(name: string): boolean {
    if (!this.isSearched) {
      this.isSearched = true;
      for (const spelling of this.spellings) this.addCallersOf(spelling);
    }
    return this.names.has(name);
  }

  private addCallersOf(spelling: string): void {
    const { catalogue, index } = this.program;
    const receivers = catalogue.named(spelling).map(({ receiver }) => receiver);
    const isMethod = receivers.some((receiver) => receiver !== undefined);
    const isOfInterface = receivers.every((receiver) => typeof receiver === 'object');
    const access = isOfInterface ? /->\s*$/ : /(->|\.)\s*$/;
    const isUse = (file: SourceFile, offset: number): boolean =>
      !isMethod ||
      (/^\s*\(/.test(file.codeAfter(offset + spelling.length, CONTEXT_LENGTH)) &&
        access.test(file.codeBefore(offset, CONTEXT_LENGTH)));

    const isAboutThreads = (file: SourceFile): boolean =>
      spelling !== 'emplace_back' || file.mayMention('thread');
    let level = index.mentionsOf(
      spelling,
      (file, offset) => isAboutThreads(file) && isUse(file, offset),
    ).functions;
    for (let depth = 0; depth <= DEEPEST_CHAIN; depth++) {
      const fresh = level.filter((helper) => !this.functions.has(helper));
      for (const helper of fresh) {
        this.functions.add(helper);
        this.names.add(usageNameOf(helper));
      }
      level = fresh
        .filter(({ kind }) => kind === 'function')
        .flatMap(({ file, name }) => index.file(file).functionsAt(index.file(file).occurrencesOf(name)))
        .filter((caller) => sizeOf(caller) <= LONGEST_GO_BETWEEN);
    }
  }
}
