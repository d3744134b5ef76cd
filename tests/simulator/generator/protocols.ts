/** Makes programs from the steps of a protocol, with drawn arguments, at most one of them disturbed. */
import fc from 'fast-check';
import { indented } from './pairing-writer';

export const mostly = (usual, ...others) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));

/** How the steps are spread: in one function on locals, or over the methods of a class on its members. */
const layout = fc.record({
  inClass: fc.boolean(),
  inMethod: fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }),
});

const disturbance = fc.option(
  fc.record({ kind: fc.constantFrom('drop', 'guard', 'delay'), position: fc.nat(11) }),
  { freq: 2, nil: undefined },
);

/** Steps marked `fixed` stay where they are, because the others would use what they have not made yet. */
function disturbed(steps, change) {
  const candidates = steps.filter((step) => step.code && !step.fixed);
  const step = change && candidates[change.position % candidates.length];
  const result = steps.filter(({ code }) => code);
  const index = result.indexOf(step);
  if (index < 0) return result;
  if (change.kind === 'drop') result.splice(index, 1);
  else if (change.kind === 'guard') result[index] = { code: `if (a) { ${step.code} }` };
  else if (result[index + 1]) result.splice(index, 2, result[index + 1], step);
  return result;
}

function programOf({ inClass, inMethod }, { variables, steps, before = [], isInline = false }) {
  const handed = 'ID3D12Device15* device, ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* list, bool a';
  const methods = [];
  const body = steps.map(({ code }, index) => {
    if (!inClass || isInline || !inMethod[index]) return code;
    methods.push(`void Step${index}(${handed}) {`, code, '}');
    return `Step${index}(device, queue, list, a);`;
  });
  const lines = inClass
    ? [
        'class Game {',
        'public:',
        `void Run(${handed}) {`,
        ...body,
        '}',
        'private:',
        ...methods,
        ...variables,
        '};',
      ]
    : [`void Run(${handed}) {`, ...variables, ...body, '}'];
  const code = indented([...before, ...lines]);
  return { code, entries: ['Run'], files: { 'game.cpp': code } };
}

export function programs(choices, describe) {
  return fc
    .record({ layout, change: disturbance, drawn: fc.record(choices) })
    .map(({ layout, change, drawn }) => {
      const description = describe(drawn);
      return programOf(layout, { ...description, steps: disturbed(description.steps, change) });
    });
}

export const fixed = (code) => ({ code, fixed: true });
export const movable = (code) => ({ code });
