import { remember } from '../../rules/support/collections';
import { withoutComments } from '../index/comments';
import type { ProjectIndex } from '../index/project-index';

interface Link {
  readonly first: string;
  readonly second: string;
  readonly exists: boolean;
}

/** Whether one variable is assigned from the other, initialised with it, or receives it as an argument. */
export class AssignmentLinks {
  private readonly answers = new Map<string, Link>();

  constructor(private readonly index: ProjectIndex) {}

  areLinked(first: string, second: string): boolean {
    const search = (): Link => ({ first, second, exists: areLinkedByAssignment(this.index, first, second) });
    return remember(this.answers, `${first} ${second}`, search).exists;
  }

  /** Whether an edit of text with these words has changed an answer. */
  areStale(words: ReadonlySet<string>): boolean {
    const touched = [...this.answers.values()].filter(
      ({ first, second }) => words.has(first) && words.has(second),
    );
    return touched.some(
      ({ first, second, exists }) => areLinkedByAssignment(this.index, first, second) !== exists,
    );
  }
}

function areLinkedByAssignment(index: ProjectIndex, first: string, second: string): boolean {
  if (!/^\w+$/.test(first + second)) return false;
  const flowsInto = (target: string, source: string): RegExp =>
    new RegExp(
      `\\b${target}\\b(\\[[^\\]]*\\])?\\s*(=(?!=)|[({])[^;{]*\\b${source}\\b|\\b${source}\\b[^;]*(As|QueryInterface|swap)[^;]*\\b${target}\\b`,
    );
  const patterns = [flowsInto(first, second), flowsInto(second, first)];
  const files = index.filesMentioningBoth(first, second);
  return files.some((file) => {
    const code = withoutComments(file.text);
    return patterns.some((pattern) => pattern.test(code));
  });
}
