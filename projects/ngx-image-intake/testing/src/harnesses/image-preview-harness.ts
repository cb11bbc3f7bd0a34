import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { IntakeHarness } from './intake-harness';

/** Reads an `<intake-image-preview>`. */
export class IntakeImagePreviewHarness extends IntakeHarness {
  static hostSelector = 'intake-image-preview';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeImagePreviewHarness> {
    return new HarnessPredicate(IntakeImagePreviewHarness, filters);
  }

  async hasPicture(): Promise<boolean> {
    return (await this.find('.intake-picture:not([hidden])')).length > 0;
  }

  /** The text alternative. Null with no picture, or for one that is decoration. */
  async getAlt(): Promise<string | null> {
    const [picture] = await this.find('.intake-picture:not([hidden])');
    return picture?.getAttribute('aria-label') ?? null;
  }

  /** The failure or the broken rules, as they are shown. */
  getMessages(): Promise<string[]> {
    return this.findTexts('.intake-error');
  }
}
