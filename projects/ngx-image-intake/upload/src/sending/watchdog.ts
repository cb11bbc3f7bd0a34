/** The longest delay that `setTimeout` holds; past it, a timer fires at once. */
export const LONGEST_TIMER = 0x7fffffff;

// Where nothing can be seen of a transfer, it gets the time that a very slow line would need.
const UNREPORTED_BYTES_PER_MS = 4;
// A browser counts bytes as sent once the system has them, and the system's buffer can be this deep.
const BUFFER_BYTES = 4_194_304;
const BUFFER_BYTES_PER_MS = 64;

export interface Transfer {
  /** The share of the body that has left. */
  report(share: number): void;
  /** A part of the answer has come. */
  feed(): void;
  end(): void;
}

/** Counts the progress reports of all uploads on the page. */
let pageActivity = 0;

/** Tells a stalled try from a slow one: it calls `onStall` after a silence, however long the try has run. */
export class Watchdog {
  private timer?: ReturnType<typeof setTimeout>;
  private stopped = false;
  /** Each open transfer, with the extra milliseconds for which it may stay silent. */
  private readonly transfers = new Set<{ grace: number; begun: boolean }>();

  constructor(
    private readonly timeout: number,
    private readonly onStall: () => void,
  ) {
    this.feed();
  }

  /** Takes note of a sign of life. */
  feed(): void {
    clearTimeout(this.timer);
    const transfers = [...this.transfers];
    const delay = transfers.reduce((sum, { grace }) => sum + grace, this.timeout);
    if (this.stopped || delay > LONGEST_TIMER) return;
    const activity = pageActivity;
    this.timer = setTimeout(() => {
      // A browser opens six connections to a host, so a request may only be waiting behind slow uploads.
      if (activity !== pageActivity && !transfers.some(({ begun }) => begun)) this.feed();
      else this.onStall();
    }, delay);
  }

  /**
   * Starts to watch a request's body. `reports` says whether progress events can be counted on. `patience` is added
   * for as long as the server may have the whole body.
   */
  watch(bytes: number, reports: boolean, patience = 0): Transfer {
    const transfer = { grace: reports ? 0 : bytes / UNREPORTED_BYTES_PER_MS + patience, begun: false };
    this.transfers.add(transfer);
    this.feed();
    return {
      report: (share) => {
        pageActivity++;
        transfer.begun = true;
        transfer.grace = share < 1 ? 0 : Math.min(bytes, BUFFER_BYTES) / BUFFER_BYTES_PER_MS + patience;
        this.feed();
      },
      feed: () => this.feed(),
      end: () => {
        this.transfers.delete(transfer);
        this.feed();
      },
    };
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }
}
