/**
 * Times the language server from an edit to its diagnostics, against one plain tree-sitter parse of the same file, and
 * follows its memory over 1,000 edits.
 *
 *     npm run bench:editor -- ENGINE_FOLDER [FILE]
 *
 * Without FILE it edits the largest file with paired markers. `MARKER_LINT_PARSER=wasm` measures what the .vsix runs.
 */
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createParser } from '../server/host/assets';
import { openWorkspace } from '../server/host/workspace';
import { uriOfPath } from '../server/lsp/uris';
import { Client } from '../tests/lsp/client';

const ROUNDS = 41;
const EDITS = 1000;
const PROBE_MILLISECONDS = 20;
const SAMPLES = 5;
/** Has the server collect its garbage and print its memory, on a signal. */
const MEMORY_PROBE = `data:text/javascript,process.on('SIGUSR2', () => { gc(); console.error(JSON.stringify(process.memoryUsage())); })`;

const [folder, named] = process.argv.slice(2).map((path) => resolve(path));
if (!folder) {
  console.error('usage: npm run bench:editor -- ENGINE_FOLDER [FILE]');
  process.exit(2);
}

const { path, text, ends, sourceCount } = await chooseFile();
const uri = uriOfPath(path);
const parser = await createParser();
const client = new Client({ nodeOptions: ['--expose-gc', '--import', MEMORY_PROBE] });
const lineCount = text.split('\n').length;
console.log(
  `${path}: ${lineCount} lines, ${ends.length} Ends, among ${sourceCount} files; ${parser.binding} parser`,
);

await measureStart();
await compare('a statement added before an End', (round) => [endAt(round), `int added${round} = 0; `]);
await compare('an early return added before an End', (round) => [
  endAt(round),
  `if (added${round}) return; `,
]);
await compare('a variable added to the file', (round) => [text.length, `\nint addedVariable${round};\n`]);
await compare('a function added to the file', (round) => [
  text.length,
  `\nvoid Added${round}() { PIXBeginEvent(0, "added"); PIXEndEvent(); }\n`,
]);
await compare(
  'a marker function declared, which starts the analysis anew',
  () => [text.length, '\nvoid PIXEndEvent();\n'],
  5,
);
await followMemory();
await client.stop();

async function chooseFile() {
  const { project, sources } = await openWorkspace({ paths: [folder], workingFolder: folder });
  const { pairing, program } = project.analysis.finish();
  const places = [...pairing.verdicts.values()]
    .flatMap(({ pairs }) => pairs.map(({ end }) => program.locate(end.site)))
    .filter(({ file }) => named === undefined || file === named);
  const [file] = places
    .map((place) => project.file(place.file))
    .sort((left, right) => right.text.length - left.text.length);
  if (!file) throw new Error(`${named ?? folder} has no paired markers`);
  const startOfLine = ({ line }) => file.lines.offsetAt({ line, column: 1 });
  const starts = new Set(places.filter((place) => place.file === file.path).map(startOfLine));
  return {
    path: file.path,
    text: file.text,
    ends: [...starts].sort((a, b) => a - b),
    sourceCount: sources.length,
  };
}

/** Asks for the file's folds again and again while the server indexes, and probes how long it leaves a request unread. */
async function measureStart() {
  await client.initialize({ folders: [uriOfPath(folder)] });
  const start = performance.now();
  await client.open(uri, text);
  const untilFolds = (async () => {
    while ((await client.ask('textDocument/foldingRange', uri)) === null && !client.published.has(uri));
    return performance.now() - start;
  })();
  const waits = [];
  while (!client.published.has(uri) || client.messages('markerLint/status').at(-1).state === 'indexing') {
    waits.push(await timed(() => client.ask('textDocument/foldingRange', 'untitled:not-open')));
    await sleep(PROBE_MILLISECONDS);
  }
  const whole = performance.now() - start;
  console.log(
    `the open file is served after ${(await untilFolds).toFixed(0)} ms, the project after ${whole.toFixed(0)} ms`,
  );
  console.log(
    `  meanwhile a request waits ${quantile(waits, 0.5).toFixed(0)} ms, and ${quantile(waits, 1).toFixed(0)} ms at most\n`,
  );
}

/** Spreads the rounds over the file. */
function endAt(round) {
  return ends[(round * 7919) % ends.length];
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function edit(offset, length, inserted) {
  const version = await client.splice(uri, offset, length, inserted);
  await client.until(() => client.published.get(uri).version === version);
}

function quantile(values, share) {
  return values.toSorted((left, right) => left - right)[Math.floor(share * (values.length - 1))];
}

/** Parses and edits take turns, so that both meet the same load on the machine. */
async function compare(title, editOf, rounds = ROUNDS) {
  const [parses, edits] = [[], []];
  let withFindings = 0;
  for (let round = 0; round < rounds; round++) {
    const [offset, inserted] = editOf(round);
    await client.idle();
    parses.push(await timed(() => parser.parse(text, () => undefined)));
    edits.push(await timed(() => edit(offset, 0, inserted)));
    withFindings += Number(client.published.get(uri).diagnostics.some(({ severity }) => severity === 1));
    await edit(offset, inserted.length, '');
  }
  const parse = quantile(parses, 0.5);
  const figure = (share) =>
    `${quantile(edits, share).toFixed(0)} ms (${(quantile(edits, share) / parse).toFixed(2)} parses)`;
  console.log(
    `${title}, ${rounds} times, ${withFindings} with errors; one parse takes ${parse.toFixed(0)} ms`,
  );
  console.log(`  median ${figure(0.5)}, 90th percentile ${figure(0.9)}, slowest ${figure(1)}`);
}

async function memory() {
  await client.idle();
  client.stderr = '';
  const printed = new Promise((done) => client.process.stderr.once('data', done));
  client.process.kill('SIGUSR2');
  await printed;
  const { heapUsed, rss } = JSON.parse(client.stderr);
  return `heap ${(heapUsed / 2 ** 20).toFixed(1)} MB, resident ${(rss / 2 ** 20).toFixed(0)} MB`;
}

async function followMemory() {
  console.log(`\nafter 0 edits: ${await memory()}`);
  for (let done = 2; done <= EDITS; done += 2) {
    const [offset, inserted] =
      done % 10 === 0 ? [text.length, `\nint typed${done};`] : [endAt(done), `if (typed${done}) return; `];
    await edit(offset, 0, inserted);
    await edit(offset, inserted.length, '');
    if (done % (EDITS / SAMPLES) === 0) console.log(`after ${done} edits: ${await memory()}`);
  }
}
