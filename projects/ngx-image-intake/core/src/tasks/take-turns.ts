export type TakeTurn = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks in the order given, at most `limit` at a time. */
export function takeTurns(limit: number): TakeTurn {
  const waiting: (() => void)[] = [];
  return async (task) => {
    if (limit) limit--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else limit++;
    }
  };
}
