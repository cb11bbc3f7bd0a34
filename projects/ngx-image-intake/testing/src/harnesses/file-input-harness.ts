import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { pickFiles } from './file-events';
import { IntakeHarness } from './intake-harness';

/** Drives an `<input type="file">`. */
export class IntakeFileInputHarness extends IntakeHarness {
  // Not the one inside an image field.
  static hostSelector = 'input[type=file]:not(intake-image-field *)';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeFileInputHarness> {
    return new HarnessPredicate(IntakeFileInputHarness, filters);
  }

  /** Picks files, and waits until they are checked and read. With none, it dismisses the chooser. */
  async pickFiles(...files: File[]): Promise<void> {
    pickFiles(await this.host(), files);
    await this.settle();
  }

  async isDisabled(): Promise<boolean> {
    return (await this.host()).getProperty<boolean>('disabled');
  }

  async blur(): Promise<void> {
    return (await this.host()).blur();
  }
}
