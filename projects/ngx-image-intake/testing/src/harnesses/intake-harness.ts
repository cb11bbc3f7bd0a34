import { ComponentHarness, type TestElement } from '@angular/cdk/testing';

/** The longest chain of steps: the editor opens, reads the header, finds a frame, shows it, and renders. */
const ROUNDS = 5;

/**
 * The components work in steps, each of which waits for change detection. A fixture with zone.js runs
 * that only when asked, and the CDK asks once for each call.
 */
export abstract class IntakeHarness extends ComponentHarness {
  protected async settle(): Promise<void> {
    for (let round = 0; round < ROUNDS; round++) await this.forceStabilize();
  }

  protected async find(...selectors: string[]): Promise<TestElement[]> {
    await this.settle();
    return this.locatorForAll(selectors.join())();
  }

  /** Each element's text, with its white space as a browser shows it. */
  protected async findTexts(...selectors: string[]): Promise<string[]> {
    const texts: string[] = [];
    for (const element of await this.find(...selectors)) texts.push(await element.text());
    return texts.map((text) => text.replace(/\s+/g, ' '));
  }
}
