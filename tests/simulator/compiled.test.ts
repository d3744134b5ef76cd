import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_CONFIGURATIONS } from '../../rules/model/configuration';
import { projectOf } from '../support/lint';
import { allInputs, runnerOf } from './generator/oracle';
import { pairingPrograms } from './generator/pairing-programs';
import { PARAMETERS } from './generator/pairing-writer';
import { PROGRAMS, SEED } from './generator/settings';

// The linter and the simulator share the front end, so only a compiler can show that both misread something.
const hasCompiler = spawnSync('g++', ['--version']).status === 0;
const programs = fc.sample(pairingPrograms, { numRuns: Math.ceil(PROGRAMS / 16), seed: SEED });
const inputs = allInputs();

function compiledTraces(symbol) {
  const folder = mkdtempSync(join(tmpdir(), 'marker-lint-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = `#include "recorder.h"
    #include "wrappers.h"
    ${programs.map(({ code }, index) => `namespace program${index} {\n${code}}`).join('\n')}
    void (*const kPrograms[])(${PARAMETERS}) = { ${programs.map((_, index) => `program${index}::Run`)} };
    const int kInputs[][5] = { ${inputs.map((given) => `{ ${[...given.values()]} }`)} };
    int main() {
      ID3D12GraphicsCommandList list{{"list"}};
      ID3D12CommandQueue queue{{"queue"}};
      PixAnnotator notes;
      for (auto run : kPrograms) {
        for (auto& in : kInputs) {
          run(&list, &queue, notes, in[0], in[1], in[2], in[3], in[4]);
          std::puts("");
        }
      }
    }`;
  writeFileSync(join(folder, 'main.cpp'), source);
  const headers = resolve('tests/simulator/generator');
  execFileSync('g++', ['-std=c++17', '-w', `-D${symbol}`, `-I${headers}`, 'main.cpp', '-o', 'main'], {
    cwd: folder,
  });
  return execFileSync(join(folder, 'main'), { encoding: 'utf8', maxBuffer: Infinity }).split(/\r?\n/);
}

function traceOf({ markers }) {
  return markers.calls
    .filter(({ fate }) => fate !== 'compiled-out')
    .map(({ action, stack, text }) => `${action}:${stack.label.replace('the CPU thread', 'cpu')}:${text} `)
    .join('');
}

test.skipIf(!hasCompiler).each(DEFAULT_CONFIGURATIONS)(
  'the simulator makes the calls that compiled code makes in $name',
  (configuration) => {
    const traces = compiledTraces([...configuration.defines.keys()][0]);
    expect(traces.some((trace) => trace.includes('begin'))).toBe(true);
    for (const { files, code } of programs) {
      const runsOf = runnerOf(projectOf(files), 'Run');
      const simulated = inputs.flatMap((given) => [...runsOf(configuration, given)].map(traceOf));
      expect(simulated, code).toEqual(traces.splice(0, inputs.length));
    }
  },
  0,
);
