/** What a function calls and writes, for rules that need no paths. */
import type { FunctionRef, Site } from '../../rules/model/code';
import type { CallFact } from '../../rules/model/project-view';
import type { Program } from '../names/program';
import type { Target } from '../names/targets';
import type { Call, Expression } from '../syntax/graph';
import { calleeNameOf, callsIn, withoutCasts } from '../syntax/graph-queries';
import { argumentsByRole } from './api-operands';

export function callFactsOf(program: Program, subject: FunctionRef): CallFact[] {
  return callsIn(program.syntax.graphOf(subject)).map((call) => {
    const target = program.calls.targetOf(call);
    return {
      site: call.site,
      name: calleeNameOf(call),
      action: target.kind === 'api' ? target.api.action : undefined,
      isDirect3d: isDirect3dCall(program, call, target),
      callees: () => program.definitions.bodiesOf(target).filter((body) => !program.isApiCopy(body)),
    };
  });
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

const MUTATING_METHODS = /^(push_back|emplace_back|emplace|insert|append|erase|clear|assign|push|pop_back)$/;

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
  return program.syntax
    .graphOf(subject)
    .blocks.flatMap((block) => block.instructions)
    .flatMap((instruction) => {
      let target: Expression | undefined;
      if (instruction.kind === 'assign' && instruction.form !== 'declare') target = instruction.target;
      else if (
        instruction.kind === 'call' &&
        instruction.callee.kind === 'member' &&
        MUTATING_METHODS.test(instruction.callee.name)
      ) {
        target = instruction.callee.object;
      }
      return target && isShared(target) && !isAtomic(target) ? [instruction.site] : [];
    });
}
