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
    ['', `### ${title}`, '', ...[head, widths.map((width) => '-'.repeat(width)), ...body].map(line)].join(
      '\n',
    ),
  );
}

/** The same, from columns. The first column names the rows. */
export function printColumns(title: string, columns: string[][]): void {
  printTable(
    title,
    columns[0].map((_, row) => columns.map((column) => column[row] ?? '')),
  );
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

export function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

/** Peak signal-to-noise ratio of two raw pictures, in dB. */
export function psnr(a: Buffer, b: Buffer): number {
  if (a.length !== b.length) throw new Error('A contender gave the wrong size.');
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return 10 * Math.log10((255 ** 2 * a.length) / sum);
}

/** Whether a contender is run again. Ours comes first; a peer that took over twice the fastest peer's time is not. */
export function isWorthRepeating(results: { ms: number }[][], at: number): boolean {
  const firsts = results.map(([first]) => first?.ms ?? Infinity);
  return at === 0 || !results[at].length || firsts[at] <= 2 * Math.min(...firsts.slice(1));
}
