export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** Prints a Markdown table. The first row is the head. */
export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    ['', title, '', ...[head, widths.map((width) => '-'.repeat(width)), ...body].map(line)].join('\n'),
  );
}
