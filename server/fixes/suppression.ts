import type { Diagnostic, Fix } from '../findings/diagnostic';
import { Lexer } from '../index/lexer';
import type { Project } from '../project/project';
import { LineMap } from '../sources/line-map';
import { suppressionText } from '../suppressions/comments';
import { editsOf } from './draft';
import { type Change, insertion } from './text/changes';
import { Lines } from './text/layout';

/** A comment that hides this one finding. It is safe, since it changes no code, but is never applied in bulk. */
export function suppressionFix(project: Project, diagnostic: Diagnostic): Fix {
  const { rule, file } = diagnostic;
  const text = project.file(file)?.text ?? '';
  const change = commentFor(rule, new Lines(text), new LineMap(text).offsetAt(diagnostic));
  return { title: `Suppress ${rule} on this line`, safety: 'safe', edits: editsOf(file, text, [change]) };
}

function commentFor(rule: Diagnostic['rule'], lines: Lines, offset: number): Change {
  const lineStart = lines.startOf(offset);
  if (continuesEarlierLine(lines, lineStart)) {
    return insertion(offset, `/* ${suppressionText('line', rule)} */ `);
  }
  const comment = `// ${suppressionText('next-line', rule)}`;
  return insertion(lineStart, lines.indentAt(offset) + comment + lines.lineEndAt(offset));
}

/** A new line there would cut a macro short, or land in a comment or a raw string. */
function continuesEarlierLine(lines: Lines, lineStart: number): boolean {
  if (lines.slice(lines.lineBefore(lineStart)).trimEnd().endsWith('\\')) return true;
  const lexer = new Lexer(lines.text);
  let gapStart = 0;
  while (lexer.next() !== 'end' && lexer.end <= lineStart) gapStart = lexer.end;
  const gap = lines.slice({ start: gapStart, end: lineStart });
  return lexer.start < lineStart || gap.replace(/\/\/.*|\/\*[^]*?\*\//g, '').includes('/*');
}
