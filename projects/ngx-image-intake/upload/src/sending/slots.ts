/** Lets a few uploads run at a time, in the order in which they asked. */
export class Slots {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  /** Resolves with the function that gives the slot back. An abort before then rejects with its reason. */
  take(signal: AbortSignal): Promise<() => void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leave = (): void => {
        this.waiting.delete(enter);
        reject(signal.reason);
      };
      const enter = (): void => {
        this.waiting.delete(enter);
        signal.removeEventListener('abort', leave);
        this.free--;
        resolve(() => this.release());
      };
      if (this.free > 0) return enter();
      this.waiting.add(enter);
      signal.addEventListener('abort', leave);
    });
  }

  private release(): void {
    this.free++;
    const [next] = this.waiting;
    next?.();
  }
}
