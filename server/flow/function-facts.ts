/** What a function calls and writes, for rules that need no paths. */
import type { FunctionRef, Site } from '../../rules/model/code';
import type { CallFact } from '../../rules/model/project-view';
import { identityOf, isEmpty } from '../../rules/symbolic/terms';
import type { Program } from '../names/program';
import type { Target } from '../names/targets';
import type { Call, Expression, Local } from '../syntax/graph';
import { calleeNameOf, callsIn, instructionsIn, withoutCasts } from '../syntax/graph-queries';
import { argumentsByRole } from './api-operands';
import { containerChangedBy } from './call-shapes';
import type { Origins } from './origins';
import { variablesIn } from './variables';

export function callFactsOf(program: Program, origins: Origins, subject: FunctionRef): CallFact[] {
  const graph = program.syntax.graphOf(subject);
  const branches = graph.blocks.flatMap(({ exit }) => (exit.kind === 'branch' ? [exit] : []));
  const isTestedBefore = ({ id }: Local, call: Call): boolean =>
    branches.some(({ test, site }) => site.start < call.site.start && variablesIn(test).includes(id));
  return callsIn(graph).map((call) => {
    const target = program.calls.targetOf(call);
    return {
      site: call.site,
      name: calleeNameOf(call),
      action: target.kind === 'api' ? target.api.action : undefined,
      isDirect3d: isDirect3dCall(program, call, target),
      zeroArguments: call.args.flatMap((argument, index) =>
        argument.kind === 'number' && argument.value === 0 ? [index] : [],
      ),
      decidingParameters: graph.parameters.flatMap((parameter, index) =>
        isTestedBefore(parameter, call) ? [index] : [],
      ),
      callees: () => {
        const isIndirect = target.kind === 'external' || target.kind === 'unresolved';
        const bodies = isIndirect
          ? storedCalleesOf(program, origins, call)
          : program.definitions.bodiesOf(target);
        return bodies.filter((body) => !program.isApiCopy(body));
      },
    };
  });
}

/** What a called member or global holds, if only one function is ever stored in it. */
function storedCalleesOf(program: Program, origins: Origins, { callee, site }: Call): FunctionRef[] {
  if (callee.kind !== 'name' && callee.kind !== 'member') return [];
  const within = site.function;
  if (!program.types.typeOf(callee, within)) return [];
  const stored = origins
    .sourcesOf(origins.evaluatorIn(within).value(callee), within)
    .map(({ value }) => identityOf(value))
    .filter((value) => !isEmpty(value));
  const [only] = stored;
  return only?.kind === 'function' && stored.every(({ key }) => key === only.key) ? [only.target] : [];
}

/** A PIX call with a context calls that context; one without only writes to the thread's own buffer. */
function isDirect3dCall(program: Program, call: Call, target: Target): boolean {
  if (target.kind === 'direct3d') return true;
  if (target.kind !== 'api') {
    return (
      target.kind === 'external' &&
      call.callee.kind === 'name' &&
      /^(D3D12[A-Z][a-z]|CreateDXGI)/.test(call.callee.name)
    );
  }
  const { api } = target;
  if (typeof api.receiver === 'object' || api.action === 'create-device') return true;
  const context = argumentsByRole(program, target, call.site.function).roles.get('context');
  return api.stack === 'pix' && context !== undefined && context.expression.kind !== 'unknown';
}

/** Changes to members, globals, statics and what pointers lead to, unless the variable is atomic. */
export function sharedWritesOf(program: Program, subject: FunctionRef): Site[] {
  const isShared = (written: Expression): boolean => {
    const target = withoutCasts(written);
    if (target.kind === 'local') {
      return target.local.isStatic || target.local.type.isReference || target.local.owner !== subject;
    }
    if (target.kind === 'member') return target.arrow || isShared(target.object);
    return target.kind === 'index' ? isShared(target.object) : true;
  };
  const isAtomic = (target: Expression): boolean =>
    /atomic/i.test(program.types.typeOf(target, subject)?.type.name ?? 'atomic');
  return instructionsIn(program.syntax.graphOf(subject)).flatMap((instruction) => {
    let target: Expression | undefined;
    if (instruction.kind === 'assign' && instruction.form !== 'declare') target = instruction.target;
    else if (instruction.kind === 'call') target = containerChangedBy(instruction);
    return target && isShared(target) && !isAtomic(target) ? [instruction.site] : [];
  });
}
