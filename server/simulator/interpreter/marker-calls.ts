import { interfaceKindOf } from '../../../rules/catalogue/direct3d';
import type { ApiFunction, OperandSource } from '../../../rules/catalogue/schema';
import { isScalarType } from '../../index/declarators';
import type { Typed } from '../../names/type-finder';
import { spell, withoutCasts } from '../../syntax/graph-queries';
import type { MarkerAction } from '../runtime/event-stack';
import { checkRecordSize, type FormatArgument, formatText, readPayload } from '../runtime/marker-text';
import type { MarkerRequest } from '../runtime/markers';
import type { Argument, Invocation } from './invocation';
import { isKind, newObject, type Steps, Thing, type Value } from './values';

export function isMarkerCall({ action }: ApiFunction): boolean {
  return ['begin', 'end', 'marker'].includes(action);
}

/** Makes a call of any marker API, as the catalogue describes it. */
export function callMarker(invocation: Invocation, api: ApiFunction): Value {
  const { run, frame } = invocation;
  const shift = Number(api.optionalContext === true && !startsWithContext(invocation, api));
  const operand = (source: OperandSource | undefined): Argument | undefined => {
    if (source === 'receiver') return { value: invocation.receiverValue, expression: invocation.receiver };
    return typeof source === 'number' ? invocation.args[source - shift] : undefined;
  };
  const context = operand(api.operands?.context);
  const request: MarkerRequest = {
    ...(context && contextOf(invocation, api, context)),
    action: api.action as MarkerAction,
    family: api.stack,
    build: api.build,
    text: api.action === 'end' ? '' : textOf(invocation, api, operand(api.operands?.text), shift),
  };
  if (!api.scoped) {
    const call = run.markers.call(request);
    return (invocation.call.use === 'statement' ? undefined : run.markers.resultOf(call)) ?? new Thing();
  }

  const scope = newObject(api.name);
  const { journal } = run.system;
  journal.origin = { ...journal.origin, scopeObject: frame.scopeObject ?? scope };
  run.markers.call(request);
  // eslint-disable-next-line require-yield
  scope.onDestroy = function* (): Steps {
    run.markers.call({ ...request, action: 'end', text: '' });
  };
  return invocation.call.use === 'new'
    ? { kind: 'address', cell: { value: scope } }
    : run.lifetimes.made(scope);
}

/** PIX's forms are (colour, format, ...) and (context, colour, format, ...). */
function startsWithContext(invocation: Invocation, { action }: ApiFunction): boolean {
  const { length } = invocation.args;
  if (action === 'end') return length > 0;
  if (length < 3 || isKind(invocation.value(1), 'text')) return false;
  if (typeof invocation.value(1) === 'number') return true;
  const [first, second] = [invocation.typeOf(0)?.type, invocation.typeOf(1)?.type];
  if (first) return first.pointers > 0 || !isScalarType(first);
  if (typeof invocation.value(0) === 'number') return false;
  if (second) return !/char|str/i.test(second.name);
  if (!isKind(invocation.value(2), 'text')) invocation.run.approximate();
  return true;
}

function contextOf(
  { run, frame }: Invocation,
  api: ApiFunction,
  { value, expression }: Argument,
): Pick<MarkerRequest, 'context' | 'contextLabel'> {
  const object = run.inputs.objectOf(value);
  const written = expression && spell(expression)?.replace(/\.[Gg]et\(\)$/, '');
  const contextLabel = object.label || written;
  if (api.stack !== 'pix') return { context: object, contextLabel };
  const type = expression && run.evaluator.typeOf(expression, frame)?.type;
  const kind = type && interfaceKindOf((type.typeArguments[0] ?? type).name);
  if (kind === 'annotation' || kind === 'd3d11-context') return { context: object, contextLabel };
  return {
    context: run.models.markerTarget(object, kind === 'queue' || api.name.includes('Queue')),
    contextLabel,
  };
}

function textOf(
  invocation: Invocation,
  api: ApiFunction,
  written: Argument | undefined,
  shift: number,
): string {
  const { inputs, system } = invocation.run;
  const size = api.operands?.size;
  if (written && typeof size === 'number') inventText(invocation, written, size);
  const format = written && inputs.settle(written.value);
  if (!isKind(format, 'text')) return nameOfUnknown(invocation, format);
  const bytes = typeof size === 'number' ? invocation.number(size) : undefined;
  if (bytes !== undefined) return readPayload(format, bytes, system.journal);
  if (api.stack === 'pix' && shift === 0 && api.operands?.context === 0) {
    checkRecordSize(format, system.journal);
  }
  if (api.restFrom === undefined) return format.text;
  const args = invocation.args.map((_, index) => index).slice(api.restFrom - shift);
  return formatText(
    format,
    args.map((index) => formatArgument(inputs.peek(invocation.values[index] ?? 0), invocation.typeOf(index))),
    system.journal,
  );
}

/** An unknown text whose size is computed from it gets an example, so that the size can be checked. */
function inventText(invocation: Invocation, { value, expression }: Argument, sizeIndex: number): void {
  const { run, frame, written } = invocation;
  const text = run.inputs.settle(value);
  const isComputed = invocation.number(sizeIndex) === undefined || written[sizeIndex]?.kind === 'sizeof';
  const typeName = (expression && run.evaluator.typeOf(withoutCasts(expression), frame)?.type.name) ?? '';
  if (!(text instanceof Thing) || !isComputed || !/char|str/i.test(typeName)) return;
  run.approximate();
  run.inputs.bind(text, {
    kind: 'text',
    text: nameOfUnknown(invocation, text),
    wide: /w(char|str)/i.test(typeName),
  });
}

/** Where an API takes its text in a structure, or a wrapper converts it, the caller's literal still names the event. */
function nameOfUnknown({ run, frame }: Invocation, text: Value | undefined): string {
  const passed = frame.graph.parameters.map((local) =>
    run.inputs.peek(run.variables.local(local, frame).value),
  );
  const literal = passed.find((value) => isKind(value, 'text'));
  if (literal) return literal.text;
  return `<${(text instanceof Thing && text.label) || 'unknown'}>`;
}

function formatArgument(value: Value, typed: Typed | undefined): FormatArgument {
  if (isKind(value, 'text') && !typed?.type.name.endsWith('string')) {
    return { kind: value.wide ? 'wide' : 'narrow', shown: value.text };
  }
  const shown = typeof value === 'number' ? String(value) : undefined;
  if (!typed) return { kind: 'unknown', shown };
  const { name, pointers, dimensions } = typed.type;
  if (pointers + dimensions.length > 0) {
    if (/^(wchar_t|WCHAR)$/.test(name)) return { kind: 'wide' };
    return { kind: /^(char|CHAR)$/.test(name) ? 'narrow' : 'pointer' };
  }
  if (/^(float|double|FLOAT)$/.test(name)) return { kind: 'real', shown };
  if (isScalarType(typed.type)) return { kind: 'integer', shown };
  return { kind: /^(w?string(_view)?|basic_string|va_list|path)$/.test(name) ? 'object' : 'unknown', shown };
}
