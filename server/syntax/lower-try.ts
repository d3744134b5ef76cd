import { newFork } from './forks';
import { UNKNOWN } from './graph';
import { newLabel } from './graph-builder';
import type { StatementLowering } from './lower-statements';
import { child, childOfType, type Node } from './tree';

export function lowerTry(statements: StatementLowering, node: Node): void {
  const { builder } = statements;
  const body = child(node, 'body');
  const fork = newFork(builder);
  const finalizer = child(childOfType(node, 'seh_finally_clause'), 'body');
  if (finalizer) {
    builder.inScope(node, () => {
      builder.addCleanup(finalizerOf(statements, finalizer));
      statements.jumps.withTargets({ leave: builder.targetHere(fork.join) }, () => {
        statements.lower(body);
      });
      builder.place(fork.join);
    });
    return;
  }
  const site = builder.siteOf({ first: node.first, last: node.first });
  let handler = newLabel();
  builder.branch({ ...fork, test: UNKNOWN, site });
  builder.place(fork.whenTrue);
  statements.jumps.withTargets(
    { throw: builder.targetHere(handler), leave: builder.targetHere(fork.join) },
    () => {
      statements.lower(body);
    },
  );
  builder.jump(fork.join);
  builder.place(fork.whenFalse);
  builder.emit({ kind: 'conjecture', skipped: [fork.whenTrue, fork.whenFalse], site });

  const clauses = node.children.filter((part) => part.type.endsWith('_clause'));
  for (const clause of clauses) {
    builder.place(handler);
    handler = newLabel();
    const matches = newLabel();
    if (clause !== clauses.at(-1)) {
      builder.branch({ ...fork, whenTrue: matches, whenFalse: handler, test: UNKNOWN, site });
    }
    builder.place(matches);
    statements.lowerInRegion('handler', fork.construct, child(clause, 'body'));
    builder.jump(fork.join);
  }
  builder.place(fork.join);
}

/** A jump out of the `__finally` block itself must not run it again. */
function finalizerOf(statements: StatementLowering, block: Node): () => void {
  let isRunning = false;
  return () => {
    if (isRunning) return;
    isRunning = true;
    statements.lowerCopyOf(block);
    isRunning = false;
  };
}
