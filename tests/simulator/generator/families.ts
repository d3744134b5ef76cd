import { checkDiagnostics } from '../../../server/simulator/replay';
import { projectOf } from '../../support/lint';
import { faultsIn } from './oracle';
import { guardPrograms, pairingPrograms } from './pairing-programs';
import {
  argumentPrograms,
  callbackPrograms,
  modePrograms,
  queryPrograms,
  racePrograms,
  writePrograms,
} from './runtime-programs';

/** `share` is the family's part of all programs. `ignored` are the faults and rules that it does not compare. */
export const FAMILIES = [
  { name: 'pairing', programs: pairingPrograms, share: 0.55, ignored: ['event-open-at-close'] },
  { name: 'guards', programs: guardPrograms, share: 0.03 },
  { name: 'annotation mode', programs: modePrograms, share: 0.05 },
  {
    name: 'mode races',
    programs: racePrograms,
    share: 0.08,
    ignored: ['stale-mode', 'mode-set-after-creation'],
  },
  { name: 'write tracking', programs: writePrograms, share: 0.09 },
  { name: 'queries', programs: queryPrograms, share: 0.1 },
  { name: 'callbacks', programs: callbackPrograms, share: 0.05 },
  { name: 'arguments', programs: argumentPrograms, share: 0.05, ignored: ['raw-marker-call'] },
];

/** Lints the program and runs it. They agree if both find it faulty or neither does, and every finding is confirmed. */
export function compare(program, ignored = []) {
  const project = projectOf(program.files);
  const counts = (name) => !ignored.includes(name);
  const diagnostics = project.report().diagnostics.filter(({ rule }) => counts(rule));
  const { kept, withheld } = checkDiagnostics(diagnostics, project, (error) => {
    throw error;
  });
  const faults = [...faultsIn(project, program)].filter(counts);
  const undecided = kept.filter(({ simulation }) => simulation === 'undecided').length;
  return {
    agrees: faults.length > 0 === diagnostics.length > 0 && withheld.length + undecided === 0,
    faults,
    reported: diagnostics.map(({ rule, line }) => `${rule} on line ${line}`),
    withheld: withheld.length,
    undecided,
  };
}
