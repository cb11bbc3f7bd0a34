/** Settings as an app may write them: each number in them can be `null`, which means "not set". */
export type WithNulls<T> = {
  [K in keyof T]: K extends 'rules' | 'limits' | 'output'
    ? WithNulls<T[K]>
    : NonNullable<T[K]> extends number
      ? T[K] | null
      : T[K];
};

const NESTED = ['rules', 'limits', 'output'];

/** Turns each `null` into `undefined`. The key stays, so that it still overrides a default that it is spread over. */
export function withoutNulls<T>(settings: WithNulls<T>): T {
  if (!settings || typeof settings !== 'object') return settings as T;
  const entries = Object.entries(settings);
  const cleaned = entries.map(([key, value]) => [
    key,
    (NESTED.includes(key) ? withoutNulls(value as object) : value) ?? undefined,
  ]);
  return cleaned.every(([, value], at) => value === entries[at][1])
    ? (settings as T)
    : (Object.fromEntries(cleaned) as T);
}
