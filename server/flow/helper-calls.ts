import { APPEND_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef } from '../../rules/model/code';
import { remember } from '../../rules/support/collections';
import { NEVER } from '../../rules/symbolic/condition';
import { withoutComments } from '../index/comments';
import { sizeOf } from '../names/program';
import type { Call, Expression } from '../syntax/graph';
import { awaitsValue, calleeNameOf, invokedGraphOf } from '../syntax/graph-queries';
import { type CallPlans, performsOperations } from './call-plans';
import { addressedBy, isViewCall } from './call-shapes';
import type { EvaluationScope } from './evaluator';
import { type Variable, variablesIn } from './variables';

/** Helpers longer than this, in characters, are not looked into for their values. */
const LONGEST_HELPER = 4000;
/** Nor longer than this only for what they assign. */
const LONGEST_SETTER = 600;
/** Of the methods of other objects, only those with such names are searched for assignments. */
const SETTER_NAME = /^(set|init|reset|create|enable|disable|mark|clear|start|stop|open|close|attach)/i;
/** A helper that never returns says so somewhere in its text. */
const SIGNS_OF_NO_RETURN =
  /throw|abort|exit|terminat|assert|unreachable|fatal|fail|panic|die|crash|raise|trap|longjmp|for\s*\(\s*;\s*;|while\s*\(\s*(1|true)/i;
const ASSIGNMENT = /(\w+)\s*(?:[-+|&]?=(?!=)|\+\+|--)|(?:\+\+|--)(\w+)/g;

/** What the calls without operations do to values and to control. Each look costs a parse, so few are taken. */
export class HelperCalls {
  private readonly helpers = new Map<Call, FunctionRef | undefined>();
  private readonly assignments = new Map<Call, readonly string[]>();

  constructor(
    private readonly scope: EvaluationScope,
    private readonly plans: CallPlans,
  ) {}

  /** A quick run resolves only the calls that it must. */
  isWorthResolving(call: Call): boolean {
    const isConstruction = call.constructs !== undefined || call.use === 'initializer';
    return (
      this.scope.isThorough ||
      isConstruction ||
      this.hasOutput(call) ||
      performsOperations(this.plans.planOf(call))
    );
  }

  /** A project's own `Get()` is a getter like any other, unless its class is a template, as smart pointers are. */
  isView(call: Call): boolean {
    if (!isViewCall(call)) return false;
    const target =
      this.scope.isThorough && call.callee.kind === 'member' ? this.plans.targetOf(call) : undefined;
    return (
      target?.kind !== 'function' ||
      target.owner?.templateParameters.length !== 0 ||
      !/^get$/i.test(calleeNameOf(call))
    );
  }

  /** The one body that a call runs, if it is worth looking into for its values. */
  helperOf(call: Call): FunctionRef | undefined {
    return remember(this.helpers, call, () => {
      const followed = this.plans.planOf(call).effects?.callee ?? invokedGraphOf(call)?.function;
      if (followed || !this.scope.isThorough || this.isView(call)) return followed;
      const target = this.plans.targetOf(call);
      if (target.kind === 'function' && target.isDispatched) return undefined;
      const [only, ...others] = this.scope.program.definitions.bodiesOf(target);
      return only && others.length === 0 && sizeOf(only) <= LONGEST_HELPER ? only : undefined;
    });
  }

  /** `looksInside` is for calls in places where it could matter: it finds the callee, and reads its body. */
  neverReturns(call: Call, looksInside: boolean): boolean {
    const { program, isThorough } = this.scope;
    const isListed = program.catalogue.named(calleeNameOf(call)).some((api) => api.action === 'no-return');
    const isDeclaredWrapper = performsOperations(this.plans.planOf(call));
    if (!isListed && (!looksInside || !isThorough || call.use !== 'statement' || isDeclaredWrapper)) {
      return false;
    }
    const target = this.plans.targetOf(call);
    if (target.kind === 'api') return target.api.action === 'no-return';
    if (target.kind === 'function' && target.signature.neverReturns) return true;
    const helper = this.helperOf(call);
    if (!helper) return false;
    const body = helper.parent ? '' : withoutComments(program.bodyOf(helper));
    const mayDie = helper.parent !== undefined || (SIGNS_OF_NO_RETURN.test(body) && !/\breturn\b/.test(body));
    return mayDie && this.plans.environment.valuesOf(helper)?.returns === NEVER;
  }

  mayThrow(call: Call): boolean {
    const helper = this.helperOf(call);
    return helper !== undefined && this.plans.environment.valuesOf(helper)?.mayThrow === true;
  }

  mayChange(call: Call, needed: ReadonlySet<Variable>): boolean {
    const { keepsValues, askedFor } = this.plans.environment;
    if (call.use === 'initializer') return keepsValues || needed.has(calleeNameOf(call));
    const isNeeded = (written: Expression | undefined): boolean =>
      written !== undefined && variablesIn(written).some((variable) => needed.has(variable));
    if (call.args.some((argument) => isNeeded(addressedBy(argument)))) return true;
    if (this.hasOutput(call)) return keepsValues || isNeeded(call.args.at(-1));
    if (call.callee.kind === 'member' && APPEND_METHODS.has(call.callee.name)) {
      return askedFor !== undefined && variablesIn(call.callee.object).includes(askedFor);
    }
    if (this.outputArgumentsOf(call).some(isNeeded)) return true;
    if (!this.scope.isThorough) return false;
    if (
      askedFor !== undefined &&
      call.callee.kind === 'member' &&
      variablesIn(call.callee.object).includes(askedFor)
    ) {
      return true;
    }
    if (askedFor !== undefined && this.referenceArgumentsOf(call, isNeeded).length > 0) return true;
    return this.namesAssignedBy(call).some((name) => keepsValues || needed.has(name));
  }

  /** Locals with a constant value that a callee takes by reference, and may so change. */
  outputArgumentsOf(call: Call): Expression[] {
    return this.referenceArgumentsOf(call, (argument) => {
      if (argument.kind !== 'local' || argument.local.type.isConst) return false;
      const { source, type } = argument.local;
      return (
        source?.kind === 'number' ||
        (this.scope.isThorough && source?.kind === 'call' && type.name === 'ComPtr')
      );
    });
  }

  private namesAssignedBy(call: Call): readonly string[] {
    return remember(this.assignments, call, () => {
      const { program, within } = this.scope;
      const name = calleeNameOf(call);
      const owner = call.callee.kind === 'name' ? program.classes.ownerOf(within) : undefined;
      const isNearby = owner
        ? program.classes.methodsOf(owner, name)
        : program.index.file(within.file).outline.functionsNamed(name).length > 0;
      const helper =
        call.use === 'statement' && (isNearby || SETTER_NAME.test(name)) ? this.helperOf(call) : undefined;
      if (
        !helper ||
        helper.parent ||
        (this.plans.environment.keepsValues && sizeOf(helper) > LONGEST_SETTER)
      ) {
        return [];
      }
      return [...withoutComments(program.bodyOf(helper)).matchAll(ASSIGNMENT)].map(
        ([, before, after]) => before ?? after ?? '',
      );
    });
  }

  private referenceArgumentsOf(call: Call, isCandidate: (argument: Expression) => boolean): Expression[] {
    const isVariable = (argument: Expression): boolean =>
      argument.kind === 'name' ||
      argument.kind === 'member' ||
      (argument.kind === 'local' && argument.local.name !== '');
    if (!call.args.some((argument) => isVariable(argument) && isCandidate(argument))) return [];
    const target = this.plans.targetOf(call);
    if (target.kind === 'external' || target.kind === 'unresolved') {
      const { syntax } = this.scope.program;
      const mayBeFilled = (argument: Expression): boolean =>
        argument.kind === 'local' && awaitsValue(argument.local, syntax.graphOf(argument.local.owner));
      return call.args.filter((argument) => isCandidate(argument) && mayBeFilled(argument));
    }
    const parameters = 'signature' in target ? target.signature?.parameters : undefined;
    return call.args.filter((argument, index) => {
      const type = parameters?.[index]?.type;
      return (
        type !== undefined &&
        type.isReference &&
        !type.isConst &&
        isVariable(argument) &&
        isCandidate(argument)
      );
    });
  }

  private hasOutput(call: Call): boolean {
    return this.scope.program.catalogue.named(calleeNameOf(call)).some((api) => api.output !== undefined);
  }
}
