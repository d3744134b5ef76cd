import type { FunctionRef } from '../../rules/model/code';
import type { Finding } from '../../rules/model/finding';
import type { Program } from '../names/program';

/** The functions to run, in order and on the same objects, to come to a finding. */
export function entriesOf(finding: Finding, program: Program): FunctionRef[] {
  const { rule, site, witness, operation, counterpart } = finding;
  const entry = witness?.entry ?? site.function;
  const setup = witness?.setup ?? [];
  // It is the runtime that calls a callback, once it has been registered.
  if (rule === 'd3d-call-in-callback' && counterpart) return [counterpart.site.function];
  if (rule === 'callback-cookie' && setup.length === 0) return [...registrarsBeside(entry, program), entry];

  // A pair that lies in two wrappers is run as its callers would run it.
  const [begin, end] = ['begin', 'end'].map(
    (action) => [operation, counterpart].find((call) => call?.action === action)?.site.function,
  );
  const isSplit = begin && end && begin !== end && [begin, end].includes(entry);
  return isSplit ? [...setup, begin, end] : [...setup, entry];
}

/** The other functions of the class, or of the file, that register a callback. */
function registrarsBeside(entry: FunctionRef, program: Program): FunctionRef[] {
  const owner = program.classes.ownerOf(entry);
  const registrars = program.callers.naming('RegisterMessageCallback');
  if (registrars.some((registrar) => registrar === entry)) return [];
  return registrars.filter((other) =>
    owner ? program.classes.ownerOf(other) === owner : other.file === entry.file,
  );
}
