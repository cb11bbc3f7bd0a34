export interface Timing {
  ms: number;
  /** The longest time for which the page could not run a timer that asks for every 4 ms. */
  gap: number;
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Resolves once what the page holds now has been drawn. */
export function painted(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export async function time<T>(work: () => Promise<T>): Promise<Timing & { result: T }> {
  const start = performance.now();
  let [last, gap] = [start, 0];
  const tick = (): void => {
    gap = Math.max(gap, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  const result = await work().finally(() => clearInterval(timer));
  tick();
  return { ms: last - start, gap, result };
}

/** New Files each time, so that no contender can reuse a decode. Their names start with their place. */
export async function newFiles(names: string[]): Promise<File[]> {
  const files = await Promise.all(
    names.map(async (name, at) => {
      const response = await fetch(`/photos/${name}`);
      const type = response.headers.get('content-type') ?? '';
      return new File([await response.arrayBuffer()], `${at}-${name}`, { type });
    }),
  );
  // Lets the browser finish storing the files, and clean up after the last contender.
  await Promise.all(files.map((file) => file.slice(-1).arrayBuffer()));
  await sleep(300);
  return files;
}

export async function newFile(name: string): Promise<File> {
  return (await newFiles([name]))[0];
}
