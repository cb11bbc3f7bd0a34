const COLUMNS = [
  'pictures',
  'requests',
  'cuts',
  'lost answers',
  '503s',
  'stalls',
  'restarts',
  'reloads',
  'resumed',
  'repeats',
  'retry presses',
] as const;

export type Counted = (typeof COLUMNS)[number] | 'unanswered';

/** Counts what happens, for each transport. */
export class Tally {
  /** The transport that is in use. */
  kind = '';
  private readonly rows = new Map<string, Partial<Record<Counted, number>>>();

  readonly note = (event: Counted, count = 1): void => {
    for (const kind of [this.kind, 'all']) {
      this.rows.set(kind, { ...this.rows.get(kind), [event]: this.of(event, kind) + count });
    }
  };

  of(event: Counted, kind = 'all'): number {
    return this.rows.get(kind)?.[event] ?? 0;
  }

  print(kinds: string[]): void {
    const row = (kind: string): object =>
      Object.fromEntries(COLUMNS.map((event) => [event, this.of(event, kind)]));
    console.table(Object.fromEntries([...kinds, 'all'].map((kind) => [kind, row(kind)])));
  }
}
