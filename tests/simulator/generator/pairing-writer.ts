/** Writes a tree of statements as C++. `#` stands for a statement's number. */

export const PARAMETERS =
  'ID3D12GraphicsCommandList* list, ID3D12CommandQueue* queue, Annotator& notes, bool a, bool b, bool c, int n, int k';
const ARGUMENTS = 'list, queue, notes, a, b, c, n, k';

/** `$` stands for the event's name. */
export const PAIRS = {
  list: ['PIXBeginEvent(list, 0, $);', 'PIXEndEvent(list);'],
  queue: ['PIXBeginEvent(queue, 0, $);', 'PIXEndEvent(queue);'],
  cpu: ['PIXBeginEvent(0, $);', 'PIXEndEvent();'],
  retail: ['PIXBeginRetailEvent(list, 0, $);', 'PIXEndRetailEvent(list);'],
  functions: ['gfx::Push(list, $);', 'gfx::Pop(list);'],
  methods: ['recorder.Open($);', 'recorder.Shut();'],
  virtual: ['notes.Enter(list, $);', 'notes.Leave(list);'],
  macros: ['GPU_BEGIN(list, $);', 'GPU_END(list);'],
};
export const SCOPES = [
  'PIXScopedEvent(list, 0, $);',
  'PIXScopedEvent(0, $);',
  'Zone zone#(list, $);',
  'NestedZone zone#(list, $);',
  'GPU_ZONE(list, $);',
];
export const LOOPS = [
  ['for (int i# = 0; i# < n; ++i#) {', '}'],
  ['for (int i# = 0; i# < 2; ++i#) {', '}'],
  ['int i# = n; while (i#-- > 0) {', '}'],
  ['int i# = 0; do {', '} while (++i# < n);'],
];

export class Writer {
  functions = [];
  serial = 0;

  /** The places that could have taken the flaw. */
  candidates = 0;

  constructor(body, flaw) {
    this.flaw = flaw;
    this.function('Run', body);
  }

  /** The flaw, if it is of one of these kinds and this is the place for it. */
  flawHere(place, ...kinds) {
    const fits = !place.isInLambda && kinds.includes(this.flaw?.kind);
    return fits && this.candidates++ === this.flaw.position ? this.flaw : undefined;
  }

  function(name, body) {
    const lines = this.block(body, { ends: [] });
    const label = lines.some((line) => line.includes('goto')) ? ['done:;'] : [];
    this.functions.push([
      `void ${name}(${PARAMETERS}) {`,
      'Recorder recorder(list);',
      '{',
      ...lines,
      '}',
      ...label,
      '}',
    ]);
  }

  /** `place.ends` close the manual events that are open; `place.loop` and `place.breaks` count those outside. */
  block(statements, place) {
    return statements.flatMap((statement) => {
      const serial = ++this.serial;
      const lines = this[statement.kind](statement, place, serial);
      return lines.map((line) => line.replaceAll('#', serial).replaceAll('$', `"e${serial}"`));
    });
  }

  draw() {
    return ['list->DrawInstanced(3, 1, 0, 0);'];
  }

  marker(_, place) {
    const marker = 'PIXSetMarker(list, 0, $);';
    const flaw = this.flawHere(place, 'closed-list');
    return flaw
      ? [`if (${flaw.condition}) list->Close();`, marker, 'list->Reset(nullptr, nullptr);']
      : [marker];
  }

  jump({ condition, jump }, place) {
    const outside = { break: place.breaks, continue: place.loop }[jump];
    const leavesFunction = outside === undefined;
    const isBare = place.ends.length > (outside ?? 0) && this.flawHere(place, 'bare-jump');
    const ends = isBare ? [] : place.ends.slice(outside ?? 0).reverse();
    // An End written before the jump would cross the scope objects that the jump ends.
    if (ends.length > 0 && place.scopeAfter > (outside ?? 0)) return [];
    if (jump === 'macro' && ends.length === 0) return [`RETURN_IF(${condition});`];
    const leave = jump === 'goto' && !place.isInLambda ? 'goto done' : 'return';
    return [`if (${condition}) {`, ...ends, `${leavesFunction ? leave : jump};`, '}'];
  }

  pair({ style, guard, condition, body }, place, serial) {
    // Ends in a loop with no Begin at all are taken to be counted by data.
    const withoutBegin = place.loop === undefined ? ['no-begin'] : [];
    const flaw = this.flawHere(
      place,
      ...withoutBegin,
      'no-end',
      'other-end',
      'guarded-begin',
      'guarded-end',
      'other-guard',
    );
    let [begin, end] = PAIRS[style];
    if (flaw) {
      // A function that begins or ends, as a flag says, is a wrapper.
      const isOpposite = flaw.condition.at(-1) === condition.at(-1);
      const otherCondition = isOpposite ? condition : flaw.condition;
      const otherEnd = PAIRS[flaw.style][1];
      [begin, end] = {
        'no-end': [begin, ''],
        'no-begin': ['', end],
        'other-end': [begin, otherEnd],
        'guarded-begin': [`if (${flaw.condition}) ${begin}`, end],
        'guarded-end': [begin, `if (${flaw.condition}) ${end}`],
        'other-guard': [`if (${condition}) ${begin}`, `if (${otherCondition}) ${end}`],
      }[flaw.kind];
    } else if (guard === 'same') {
      [begin, end] = [`if (${condition}) ${begin}`, `if (${condition}) ${end}`];
    } else if (guard === 'recorded') {
      begin = `bool began${serial} = false; if (${condition}) { ${begin} began${serial} = true; }`;
      end = `if (began${serial}) ${end}`;
    }
    const inner = this.block(body, { ...place, ends: [...place.ends, end] });
    return ['{', begin, ...inner, end, '}'];
  }

  scope({ style, body }, place) {
    const flaw = this.flawHere(place, 'temporary', 'crossed');
    const declaration = flaw?.kind === 'temporary' ? 'Zone(list, $);' : style;
    const [begin, end] = flaw?.kind === 'crossed' ? PAIRS[flaw.style] : [];
    return [
      begin ?? '',
      '{',
      declaration,
      ...this.draw(),
      end ?? '',
      ...this.block(body, { ...place, scopeAfter: place.ends.length }),
      '}',
    ];
  }

  if({ condition, body, otherwise }, place) {
    const rest = otherwise.length > 0 ? ['} else {', ...this.block(otherwise, place)] : [];
    return [`if (${condition}) {`, ...this.block(body, place), ...rest, '}'];
  }

  loop({ style, body }, place) {
    const [head, tail] = LOOPS[style];
    const { length } = place.ends;
    return ['{', head, ...this.block(body, { ...place, loop: length, breaks: length }), tail, '}'];
  }

  switch({ fallsThrough, body, otherwise }, place) {
    const inside = { ...place, breaks: place.ends.length };
    const first = ['case 1: {', ...this.block(body, inside), ...(fallsThrough ? [] : ['break;']), '}'];
    return ['switch (k) {', ...first, 'case 2: {', ...this.block(otherwise, inside), '}', '}'];
  }

  helper({ body }, place, serial) {
    if (place.isInLambda) return [];
    this.function(`Helper${serial}`, body);
    return [`Helper${serial}(${ARGUMENTS});`];
  }

  lambda({ body }) {
    return ['auto pass# = [&] {', ...this.block(body, { ends: [], isInLambda: true }), '};', 'pass#();'];
  }
}

export function indented(lines) {
  let depth = 0;
  const indent = (line) => {
    if (line.startsWith('}')) depth--;
    const text = '  '.repeat(depth) + line;
    if (line.endsWith('{')) depth++;
    return text;
  };
  return `${lines.filter(Boolean).map(indent).join('\n')}\n`;
}
