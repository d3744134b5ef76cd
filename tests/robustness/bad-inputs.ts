import { BUDGETS } from '../../rules/model/budgets';
import { leak } from '../cli/support';

const MANY = 10_000;
const LIST = 'ID3D12GraphicsCommandList* list';
const BEGIN = 'PIXBeginEvent(list, 0, "Pass");';
const END = 'PIXEndEvent(list);';
const LEAK = leak('Odd');

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
const nested = (open, inner, close, depth = MANY) => open.repeat(depth) + inner + close.repeat(depth);
/** A function that leaks its event, around the given statements. */
const around = (code) =>
  `void Odd(${LIST}, int x, bool skip) {\n${BEGIN}\n${code}\nif (skip) return;\n${END}\n}\n`;
const doubling = (name, first, depth, glue = ' ') =>
  `#define ${name}_0 ${first}\n${times(depth, (n) => `#define ${name}_${n + 1} ${name}_${n}${glue}${name}_${n}`)}\n`;

/** Sources that hold a leak which is out of reach. Each comes with what its note must say. */
export const PAST_A_LIMIT = {
  'a 100 MB file': [() => Buffer.alloc(100 * 1024 * 1024, LEAK), /limit fileBytes/],
  'binary data': [
    () =>
      Buffer.concat([Buffer.from(LEAK), Buffer.from(Array.from({ length: 9000 }, (_, n) => (n * n) >> 3))]),
    /binary data/,
  ],
  'nested blocks': [() => around(nested('{', 'Work();', '}')), /limit syntaxDepth/],
  'nested classes by macro': [
    () => nested('SAMPLE(Odd, Base) {\n', LEAK, 'void Run() {} };\n'),
    /limit syntaxDepth/,
  ],
  'nested ifs': [() => around(nested('if (x) {', 'Work();', '}')), /limit syntaxDepth/],
  'nested ifs without braces': [() => around(nested('if (x) ', 'Work();', '')), /limit syntaxDepth/],
  'an else-if chain': [() => around(nested('if (x) Work(); else ', 'Work();', '')), /limit syntaxDepth/],
  'nested parentheses': [() => around(`x = ${nested('(', '1', ')')};`), /limit syntaxDepth/],
  'nested calls': [() => around(`${nested('Work(', '1', ')')};`), /limit syntaxDepth/],
  'nested lambdas': [() => around(nested('Run([&] {', 'Work();', '});')), /limit syntaxDepth/],
  'a long sum': [() => around(`x = ${'x + '.repeat(MANY)}1;`), /limit syntaxDepth/],
  'nested #if in a body': [() => around(nested('#if A\n', 'Work();\n', '#endif\n')), /limit syntaxDepth/],
  'an #elif chain in a body': [
    () => around(`#if A\n${times(MANY, (n) => `#elif A${n}\nWork();`)}\n#endif`),
    /limit syntaxDepth/,
  ],
  'nested #if around a function': [
    () => `${times(MANY, (n) => `#if A${n}`)}\n${LEAK}${'#endif\n'.repeat(MANY)}`,
    /limit syntaxDepth/,
  ],
  'exponential macros': [() => doubling('M', 'Work();', 40) + around('M_40'), /limit macroTokens/],
  'exponential macros that yield nothing': [
    () => doubling('M', '', 40) + around('M_40'),
    /limit macroTokens/,
  ],
  'exponential arguments': [
    () => `#define TWICE(a) a a\n${around(nested('TWICE(', 'Work();', ')', 40))}`,
    /limit macroTokens/,
  ],
  'a macro that repeats a long argument': [
    () => `#define REPEAT(a) ${'a '.repeat(MANY)}\n${around(`REPEAT(${'Work();'.repeat(MANY)})`)}`,
    /limit macroTokens/,
  ],
  'exponential pasting': [
    () => `#define GLUE(a) a##a\n#define TWICE(a) GLUE(a)\n${around(`${nested('TWICE(', 'x', ')', 40)};`)}`,
    /limit macroTokens/,
  ],
  'exponential quoting': [
    () => `#define QUOTE(a) #a\n#define AGAIN(a) QUOTE(a)\n${around(`${nested('AGAIN(', 'x', ')', 40)};`)}`,
    /limit macroTokens/,
  ],
  'a chain of macros': [
    () => `${times(MANY, (n) => `#define M_${n} M_${n + 1}`)}\n${around('M_0;')}`,
    /limit macroDepth/,
  ],
  'nested macro arguments': [
    () => `#define SAME(a) a\n${around(nested('SAME(', 'Work();', ')'))}`,
    /limit macro/,
  ],
  'nested __finally blocks': [
    () => around(nested('__try { if (x) return; if (skip) return; } __finally {', 'Work();', '}', 30)),
    /limit blockVisits/,
  ],
  'a chain of assignments': [
    () => around(`int v0 = x;\n${times(MANY, (n) => `int v${n + 1} = v${n} + x;`)}\nif (v${MANY}) return;`),
    /limit storedValues/,
  ],
  'a chain of wrapper pairs': [
    () => `void Push0(${LIST}) { ${BEGIN} }\nvoid Pop0(${LIST}) { ${END} }
      ${times(1000, (n) => `void Push${n + 1}(${LIST}) { Push${n}(list); }\nvoid Pop${n + 1}(${LIST}) { Pop${n}(list); }`)}`,
    /limit wrapperPairs/,
  ],
  'many wrapper pairs side by side': [
    () => times(1000, (n) => `void Push${n}(${LIST}) { ${BEGIN} }\nvoid Pop${n}(${LIST}) { ${END} }`),
    /limit wrapperPairs/,
  ],
  'many events left open': [() => around(`${BEGIN}\n`.repeat(MANY)), /limit openEvents/],
  'many early returns': [
    () => LEAK.replace('PIXBegin', `${times(MANY, (n) => `if (off${n}) return;`)}\nPIXBegin`),
    /limit conditionSteps/,
  ],
  'many independent events': [
    () => around(times(40, (n) => `if (On${n}()) PIXBeginEvent(list, 0, "${n}");`)),
    /limit \w+/,
  ],
  'an unterminated comment in a body': [
    () => around('/* Work();'),
    /comment that opens here is never closed/,
  ],
  'an unterminated comment before a function': [
    () => `/* Draws\n${LEAK}`,
    /:1:3: .* comment that opens here/,
  ],
  'an unterminated raw string': [
    () => `\nconst char* shader = R"hlsl(\n${LEAK}`,
    /:2:\d+: .* raw string that opens here/,
  ],
  'an unterminated #if 0': [() => `#if 0\n${LEAK}`, /:1:1: .* #if that opens here/],
  'an unterminated initialiser': [() => `int table[] = { 1, 2,\n${LEAK}`, /:1:15: .* brace that opens here/],
  'an unterminated parenthesis': [
    () => `void Declared(int x;\nint y = Twice(2\n${LEAK}`,
    /:2:14: .* bracket that opens here/,
  ],
  'a missing closing brace': [
    () => `void Open() {\n${LEAK}`,
    /Open was not fully checked: its closing brace is missing/,
  ],
  'an #if that no values satisfy': [
    () => around(`Work(\n#if ${times(40, (n) => `(A${n} || B${n}) && \\`)}\nZ && !Z\n1\n#endif\n);`),
    /limit satisfiabilitySteps/,
  ],
  'nested templates in a parameter': [
    () => LEAK.replace('bool skip', `bool skip, ${nested('Box<', 'int', ' >')} box`),
    /limit headTokens/,
  ],
};

/** Sources whose leak, in the function `Odd`, must be found in spite of what surrounds it. */
export const STILL_LINTED = {
  'nested namespaces': () => nested('namespace a {\n', LEAK, '}\n'),
  'nested classes': () => nested('struct A {\n', LEAK, '};\n'),
  'nested initialisers': () => `int table[] = ${nested('{', '1', '}')};\n${LEAK}`,
  'nested templates in a body': () => around(`${nested('Box<', 'int', ' >')} box;`),
  'unterminated macro arguments': () => `#define SAME(a) a\n${around('SAME((x;')}`,
  'nested parentheses in an #if': () => around(`#if ${nested('(', 'A', ')')}\nWork();\n#endif`),
  'exponential macros in an #if': () => doubling('M', 'A', 60, ' + ') + around('#if M_60\nWork();\n#endif'),
  'an #elif chain before a function': () =>
    `#if A\n${times(MANY, (n) => `#elif A == ${n}\n#define SIZE ${n}`)}\n#endif\n${LEAK}`,
  'recursive macros': () =>
    `#define SELF SELF\n#define PING(a) PONG(a)\n#define PONG(a) PING(a)\n${around('SELF; PING(x);\n#if SELF\n#endif')}`,
  'macros that all name each other': () => {
    const all = times(30, (n) => `M_${n}`).replaceAll('\n', ' ');
    const define = (n) => `#if A\n#define M_${n}() ${all}\n#else\n#define M_${n}()\n#endif`;
    return `${times(30, define)}\n${LEAK}void Other(${LIST}) { ${BEGIN} Log(M_0); ${END} }`;
  },
  'mutual recursion': () =>
    `void Ping(${LIST}, int n) { ${BEGIN} if (n) Pong(list, n - 1); ${END} }
     void Pong(${LIST}, int n) { ${BEGIN} Ping(list, n); ${END} }
     int Even(int n) { return n ? Uneven(n - 1) : 1; }\nint Uneven(int n) { return n ? Even(n - 1) : 0; }
     ${around('if (Even(x)) Ping(list, x);')}`,
  'cycles of bases, aliases and constants': () =>
    `struct A : B { A* next; };\nstruct B : A {};\ntypedef C D;\ntypedef D C;\nusing E = E;
     const int P = Q;\nconst int Q = P;\n${around('A a; a.next->Draw(list); C c; c.Draw(); E e; e->End(); if (P) return;')}`,
  'a chain of helpers': () =>
    `${times(MANY, (n) => `bool Is${n}(int x) { return Is${n + 1}(x); }`)}\n${around('if (Is0(x)) return;')}`,
  'a chain of wrappers': () =>
    `void Push0(${LIST}) { ${BEGIN} }\nvoid Pop(${LIST}) { ${END} }
     ${times(200, (n) => `void Push${n + 1}(${LIST}) { Push${n}(list); }`)}
     ${around('').replace(BEGIN, 'Push200(list);').replace(END, 'Pop(list);')}`,
  'a chain of bases': () =>
    `${times(MANY, (n) => `struct B${n} : B${n + 1} {};`)}\n${around('B0 b; b.EndEvent();')}`,
  'a chain of aliases': () =>
    `${times(MANY, (n) => `typedef T${n + 1} T${n};`)}\n${around('T0 t; t.Draw(list);')}`,
  'a chain of constants': () =>
    `${times(MANY, (n) => `const int K${n} = K${n + 1} + 1;`)}\n${around('if (x == K0) return;')}`,
  'a chain of names for a marker': () =>
    `#define M_0 PIXBeginEvent\n${times(4000, (n) => `#define M_${n + 1} M_${n}`)}\n${LEAK}`,
  'a long walk along pointers': () =>
    around(`Node* p = First();\n${'p = p->next;'.repeat(MANY)}\nif (p) return;`),
  'a value that is updated again and again': () => around(`${'x = x * x + 1;'.repeat(MANY)}\nif (x) return;`),
  'many scopes in a row': () => around('{ PIXScopedEvent(list, 0, "Step"); Work(); }\n'.repeat(300)),
  'many branches in a row': () => around(times(2000, (n) => `if (x == ${n}) Work();`)),
  'many cases': () => around(`switch (x) {\n${times(2000, (n) => `case ${n}: Work(); break;`)}\n}`),
  'an unterminated string': () => `const char* name = "Shadows;\nchar c = 'x;\nint y;\n${LEAK}`,
  'stray closing braces and directives': () => `}}}\n#endif\n#else\n${LEAK}`,
  'a table on one line': () => `const char bytes[] = {${'0x00,'.repeat(1_000_000)}};\n${LEAK}`,
  'a table in a body': () => around(`static const int table[] = {${'1,'.repeat(50_000)}};`),
  'a long string': () => around(`Log("${'a'.repeat(5_000_000)}");`),
  'a long number': () => `int x = ${'1'.repeat(5_000_000)};\n${LEAK}`,
  'a long name': () => `int ${'a'.repeat(1_000_000)} + = { [] {} };\n${LEAK}`,
  'a repeated keyword': () => `// ${'namespace '.repeat(200_000)}\n${LEAK}`,
  'many directives in one declaration': () => `int x =\n${'1 +\n#pragma once\n'.repeat(100_000)}1;\n${LEAK}`,
  'a zero byte far into the text': () => `${' '.repeat(5000)}\0\n${LEAK}`,
  'half a UTF-16 character': () => Buffer.from(`\ufeff${LEAK}\ud800x`, 'utf16le').subarray(0, -1),
  'blocks nested just within the limit': () => around(nested('{', 'Work();', '}', BUDGETS.syntaxDepth - 10)),
  'calls nested just within the limit': () =>
    around(`${nested('Work(', '1', ')', BUDGETS.syntaxDepth / 2 - 10)};`),
};
