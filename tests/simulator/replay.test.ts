import { describe, expect, test } from 'vitest';
import { lintProject } from '../../server/project/lint';
import { checkDiagnostics } from '../../server/simulator/replay';
import { callsIn, withNested } from '../../server/syntax/graph-queries';
import { caseFolders, projectOf, readFolder } from '../support/lint';

function check(diagnostics, project) {
  return checkDiagnostics(diagnostics, project, (error) => {
    throw error;
  });
}

/** Claims that the last call on the line marked `// blamed` breaks the rule, and gives the simulator's answer. */
function verdictOn(rule, source, configurations = ['development']) {
  const project = projectOf(source);
  const { program } = project.analysis;
  const { functions } = project.file('/game/game.cpp').outline;
  const line = source.split('\n').findIndex((text) => text.includes('// blamed')) + 1;
  const calls = functions.flatMap((symbol) => withNested(program.syntax.graphOf(symbol)).flatMap(callsIn));
  const { site } = calls.findLast((call) => program.locate(call.site).line === line);
  const finding = { rule, site, notes: [], witness: { entry: functions.at(-1), choices: [] } };
  const { kept, withheld } = check([{ rule, finding, configurations }], project);
  return withheld.length > 0 ? 'refuted' : kept[0].simulation;
}

const inRender = (body) => `
  void Render(ID3D12Device15* device, ID3D12GraphicsCommandList* list, bool fast, int mode) {
    ${body}
  }`;
const BEGIN = 'PIXBeginEvent(list, 0, "Sky");';
const END = 'PIXEndEvent(list);';

describe('a wrong finding is refuted, and its right twin confirmed', () => {
  const heap = (flag) => `
    const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 4, 0 };
    ComPtr<ID3D12QueryHeap> heap;
    D3D12CreateDevice(nullptr, 0, IID_PPV_ARGS(&device));
    device->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_${flag}, IID_PPV_ARGS(&heap));
    UINT64 ticks[2];`;
  const resolve = (start) =>
    `device->ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, ${start}, 2, ticks); // blamed`;
  const race = (guard) => `
    ComPtr<ID3D12DeviceTools2> tools; ComPtr<ID3D12CommandQueue> queue; std::mutex mutex;
    D3D12CreateDevice(nullptr, 0, IID_PPV_ARGS(&device));
    device->QueryInterface(IID_PPV_ARGS(&tools));
    std::jthread worker([&] { std::lock_guard hold(mutex); device->CreateCommandQueue(nullptr, IID_PPV_ARGS(&queue)); });
    ${guard}
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // blamed`;

  test.each([
    [
      'unclosed-event',
      (test) => `if (mode > 2) { ${BEGIN} // blamed\n if (${test}) return; ${END} }`,
      'mode == 1',
      'mode == 3',
    ],
    ['unclosed-event', (exit) => `${BEGIN} // blamed\n if (fast) ${exit}; ${END}`, 'abort()', 'return'],
    [
      'unmatched-end',
      (test) => `bool slow = !fast; if (slow) ${BEGIN}\n if (${test}) ${END} // blamed`,
      '!fast',
      'fast',
    ],
    [
      'unmatched-end',
      (count) => `for (int i = 0; i < ${count}; ++i) ${BEGIN}\n ${END} ${END} // blamed`,
      '2',
      '1',
    ],
    [
      'marker-after-close',
      (test) => `if (fast) list->Close();\n if (${test}) PIXSetMarker(list, 0, "Late"); // blamed`,
      '!fast',
      'mode',
    ],
    [
      'unclosed-event',
      (test) =>
        `bool slow = g_slow; if (!fast || !slow) return; ${BEGIN} // blamed\n if (${test}) return; ${END}`,
      'fast != slow',
      'fast == slow',
    ],
    ['query-resolve-mismatch', (flag) => `${heap(flag)}\n${resolve(0)}`, 'CPU_RESOLVE', 'NONE'],
    ['query-out-of-range', (start) => `${heap('CPU_RESOLVE')}\n${resolve(start)}`, 2, 3],
    ['mode-race', race, 'std::lock_guard hold(mutex);', '{ std::lock_guard hold(mutex); }'],
    ['mode-race', race, 'worker.join();', 'if (fast) worker.join();'],
  ])('%s (%#)', (rule, bodyWith, correct, faulty) => {
    const verdicts = [correct, faulty].map((part) => verdictOn(rule, inRender(bodyWith(part))));
    expect(verdicts).toEqual(['refuted', 'confirmed']);
  });

  test('a callee that ends the event refutes it, however little its name says', () => {
    const callee = `void Done(ID3D12GraphicsCommandList* list) { ${END} }`;
    expect(verdictOn('unclosed-event', callee + inRender(`${BEGIN} // blamed\n Done(list);`))).toBe(
      'refuted',
    );
  });

  test('a mix of families faults in retail only', () => {
    const source = inRender('PIXBeginEvent(list, 0, "Sky");\n PIXEndRetailEvent(list); // blamed');
    const verdicts = [['development'], ['retail']].map((names) => verdictOn('unmatched-end', source, names));
    expect(verdicts).toEqual(['refuted', 'confirmed']);
  });
});

describe('a finding stays, undecided, unless every execution was run exactly', () => {
  const branches = Array.from(
    { length: 40 },
    (_, index) => `if (g_flag${index}) list->DrawInstanced(3, 1, 0, 0);`,
  );

  test.each([
    ['a loop that depends on an input', 'for (int i = 0; i < mode; ++i) { if (i == 100) return; }'],
    ['a long loop', 'for (int i = 0; i < 1000; ++i) { if (i == 999) return; }'],
    ['a call that may answer otherwise the second time', 'if (Poll()) { if (!Poll()) return; }'],
    ['a call through a pointer', 'void (*hook)() = g_hook; hook();'],
    ['a method of an unknown type', 'g_plugin->Run();'],
    ['too many paths', branches.join('\n')],
  ])('%s', (_, code) => {
    expect(verdictOn('unclosed-event', inRender(`${BEGIN} // blamed\n ${code} ${END}`))).toBe('undecided');
  });

  test.each([
    ['a reference that a call does not show', '', 'bool ok = true; Check(ok); if (!ok) return;'],
    [
      'operator bool',
      'struct Status { Status(int); operator bool() const; }; Status::Status(int) {}',
      'Status status(mode); if (!status) return;',
    ],
    [
      'operator ==',
      'struct Id { int value; };',
      'Id one = { 1 }; Id other = { 1 }; if (one == other) return;',
    ],
    ['a pointer to const', 'const Scene* g_scene = nullptr;', 'if (g_scene) return;'],
    ['unsigned wrap-around', '', 'unsigned count = 0; --count; if (count > 5) return;'],
    ['division of reals', '', 'float half = 1.0f / 2.0f; if (half > 0) return;'],
    [
      'a container that changes',
      '',
      'std::string name = "a"; auto rest = name.erase(0); if (name.empty()) return;',
    ],
    ['an exception', '', 'try { Load(); } catch (...) { return; }'],
  ])('a true finding that rests on %s is never refuted', (_, declarations, code) => {
    const source = declarations + inRender(`${BEGIN} // blamed\n ${code} ${END}`);
    expect(verdictOn('unclosed-event', source)).not.toBe('refuted');
  });

  test('a heap that was made elsewhere', () => {
    const code = 'list->EndQuery(g_heap, D3D12_QUERY_TYPE_TIMESTAMP, 9); // blamed';
    expect(verdictOn('query-out-of-range', inRender(code))).toBe('undecided');
  });
});

describe('in a lint', () => {
  const leak = inRender(`${BEGIN}\n if (IsOff()) return;\n ${END}`);

  test('a finding says what the model saw', () => {
    expect(lintProject(projectOf(leak)).diagnostics).toMatchObject([
      { simulation: 'confirmed', observed: 'Render returned with 1 event open on list' },
    ]);
  });

  test('a verdict follows an edit of a callee', () => {
    const project = projectOf(`bool IsOff() { return g_off; }${leak}`);
    const { diagnostics } = project.report();
    expect(check(diagnostics, project).kept).toMatchObject([{ simulation: 'confirmed' }]);
    project.setText('/game/game.cpp', `bool IsOff() { return false; }${leak}`);
    expect(check(diagnostics, project).withheld).toHaveLength(1);
  });

  test('a replay that fails leaves its finding', () => {
    const project = projectOf(leak);
    const [diagnostic] = project.report().diagnostics;
    const damaged = { ...diagnostic, finding: { ...diagnostic.finding, notes: undefined } };
    expect(checkDiagnostics([damaged], project).kept).toMatchObject([{ simulation: 'undecided' }]);
  });

  test('no finding of the cases is withheld, and 95% of their errors are confirmed', () => {
    const errors = caseFolders('test-fixtures/cases').flatMap((folder) => {
      const sources = Object.entries(readFolder(folder)).filter(([name]) => /\.(c|cpp|h|hpp)$/.test(name));
      if (!sources.some(([, text]) => text.includes('// expect:'))) return [];
      const project = projectOf(Object.fromEntries(sources));
      const { kept, withheld } = check(project.report().diagnostics, project);
      expect(withheld.map(({ rule, line }) => `${folder}:${line} ${rule}`)).toEqual([]);
      return kept.filter(({ severity }) => severity === 'error');
    });
    const confirmed = errors.filter(({ simulation }) => simulation === 'confirmed');
    expect(confirmed.length / errors.length).toBeGreaterThanOrEqual(0.95);
  });
});
