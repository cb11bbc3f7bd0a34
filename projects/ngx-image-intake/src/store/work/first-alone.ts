/**
 * Gives the first picture of a batch the processor to itself, so that its upload starts early.
 * The others are then rendered side by side, while the line is busy.
 */
export class FirstAlone {
  private underWay = 0;
  private first?: Promise<unknown>;

  /** Nothing waits for work that `mayLead` is false for. */
  async run<Result>(work: () => Promise<Result>, mayLead: boolean): Promise<Result> {
    try {
      if (this.underWay++) {
        await this.first;
        return await work();
      }
      const result = work();
      this.first = mayLead ? result.catch(() => null) : undefined;
      return await result;
    } finally {
      this.underWay--;
    }
  }
}
