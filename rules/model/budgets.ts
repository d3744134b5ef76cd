/** Every limit of the analysis. Passing one ends work on that file or function, with a note that says so. */
export const BUDGETS = {
  /** Generated tables aside, the largest real source files have about 10 MB. */
  fileBytes: 32 * 1024 * 1024,
  /** Tokens before a function's body, with a constructor's initialisers. */
  headTokens: 10_000,
  /** Bounds the recursion of every pass over a syntax tree. An `else if` chain nests once per arm. */
  syntaxDepth: 600,
  /** Tokens that macros may produce in one function. */
  macroTokens: 400_000,
  macroDepth: 64,
  /** Events that are open at once on one path through one function. */
  openEvents: 128,
  /** Paths that differ in what is open. Each costs a full evaluation of the code that follows. */
  statesPerBlock: 256,
  blockVisits: 60_000,
  /** Variables whose values one path follows. Each assignment copies them. */
  storedValues: 2_000,
  conditionSteps: 600_000,
  satisfiabilitySteps: 50_000,
  /** How deep helpers are followed for their values. */
  callDepth: 8,
  /** How often one function is analysed again before its summary is taken as final, as under recursion. */
  revisits: 24,
  /** Operations that one summary may hand to its callers. */
  summaryEffects: 256,
  /** Pairs of a function that only begins and one that only ends, in one group of siblings. */
  wrapperPairs: 10_000,
} as const;

export type Budget = keyof typeof BUDGETS;

const EXPLANATIONS: Record<Budget, string> = {
  fileBytes: 'the file is too large',
  headTokens: 'its declaration is too long',
  syntaxDepth: 'it is nested too deeply',
  macroTokens: 'its macros expand to too much code',
  macroDepth: 'its macros are nested too deeply',
  openEvents: 'it has too many events open at once',
  statesPerBlock: 'too many of its paths differ in what they leave open',
  blockVisits: 'it has too many paths',
  storedValues: 'it has too many variables',
  conditionSteps: 'its conditions are too intricate',
  satisfiabilitySteps: 'its conditions are too intricate',
  callDepth: 'its calls are nested too deeply',
  revisits: 'its recursion does not settle',
  summaryEffects: 'it has too many effects',
  wrapperPairs: 'too many of its siblings only begin or only end an event',
};

export class BudgetExceeded extends Error {
  constructor(readonly budget: Budget) {
    super(`${EXPLANATIONS[budget]} (limit ${budget}: ${BUDGETS[budget]})`);
  }
}
