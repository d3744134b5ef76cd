/** Runs a generated program with all its inputs, to learn whether it really faults. */
import { DEFAULT_CONFIGURATIONS } from '../../../rules/model/configuration';
import { Execution } from '../../../server/simulator/interpreter/execution';
import { Guide } from '../../../server/simulator/interpreter/guide';
import { Relevance } from '../../../server/simulator/interpreter/relevance';
import { allTrails } from '../../../server/simulator/interpreter/search';

export const INPUTS = { a: [0, 1], b: [0, 1], c: [0, 1], n: [0, 1, 2], k: [0, 1, 2] };
const LIMITS = { steps: 100_000, knownRounds: 8, unknownRounds: 8, callDepth: 32, recursion: 2 };

export function allInputs(names = Object.keys(INPUTS)) {
  return names.reduce(
    (partial, name) =>
      partial.flatMap((given) => INPUTS[name].map((value) => new Map(given).set(name, value))),
    [new Map()],
  );
}

/** Inputs that the code only passes on cannot change a run. */
function inputsTestedIn(code) {
  const tests = code.replaceAll(/^ *(void |Helper\d|Step\d).*/gm, '');
  return Object.keys(INPUTS).filter((name) => new RegExp(`\\b${name}\\b`).test(tests));
}

/** Gives the runs for one input: every schedule, with and without a capture tool. */
export function runnerOf(project, entryName) {
  const { program } = project.analysis;
  const entry = project.file('/game/game.cpp').outline.functions.find(({ name }) => name === entryName);
  const guide = new Guide(new Relevance(program, [], undefined));
  const foreignModes = { device: 'RUNTIME_ONLY', children: 'DRIVER_RETAIL' };
  return function* (configuration, given) {
    for (const trail of allTrails()) {
      const options = {
        program,
        configuration,
        guide,
        limits: LIMITS,
        foreignModes,
        given,
        provokesCallbacks: true,
      };
      yield new Execution(options, trail).execute([entry]);
    }
  };
}

function faultsOf(run) {
  const { stacks, calls } = run.markers;
  const isShortLived = ({ origin }) => origin.sites.some((site) => run.runner.shortLived.includes(site));
  const crossesScope = ({ origin, partner }) => partner && partner.origin.scopeObject !== origin.scopeObject;
  const hasReturned = run.ending === 'returned';
  return [
    ...run.system.journal.faults.map(({ kind }) => kind),
    ...(stacks.some(({ open, strayEnds }) => strayEnds.length > 0 || (hasReturned && open.length > 0))
      ? ['imbalance']
      : []),
    ...(calls.some(crossesScope) ? ['overlap'] : []),
    ...(calls.some(isShortLived) ? ['empty-scope'] : []),
  ];
}

/** The kinds of fault that any run shows. */
export function faultsIn(project, { code, entries }) {
  const faults = new Set();
  const inputs = allInputs(inputsTestedIn(code));
  for (const runsOf of entries.map((name) => runnerOf(project, name))) {
    for (const configuration of DEFAULT_CONFIGURATIONS) {
      for (const run of inputs.flatMap((given) => [...runsOf(configuration, given)])) {
        if (!['returned', 'endless'].includes(run.ending)) {
          throw new Error(`a run ended as ${run.ending}:\n${code}`);
        }
        for (const fault of faultsOf(run)) faults.add(fault);
      }
    }
  }
  return faults;
}
