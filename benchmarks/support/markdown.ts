export type Cell = string | number;

/** The first column names each row, and the others hold figures. */
export function printTable(
  title: string,
  heads: readonly string[],
  rows: readonly (readonly Cell[])[],
): void {
  const alignments = heads.map((_, column) => (column === 0 ? '---' : '---:'));
  console.log(`\n## ${title}\n`);
  for (const row of [heads, alignments, ...rows]) {
    console.log(`| ${row.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`);
  }
}
