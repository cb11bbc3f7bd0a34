import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { sendFiles } from './file-events';
import { IntakeHarness } from './intake-harness';

/** Drives an `[intakeDropZone]`. */
export class IntakeDropZoneHarness extends IntakeHarness {
  // Not the one inside an image field.
  static hostSelector = '[intakeDropZone]:not(.intake-zone)';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeDropZoneHarness> {
    return new HarnessPredicate(IntakeDropZoneHarness, filters);
  }

  /** Drops files, and waits until the zone has emitted them. */
  dropFiles(...files: File[]): Promise<void> {
    return this.send(['dragenter', 'dragover', 'drop'], files);
  }

  /** Pastes files into the zone, which takes them only if it has a `pasteScope`. */
  pasteFiles(...files: File[]): Promise<void> {
    return this.send(['paste'], files);
  }

  /** Holds files over the zone. */
  dragEnter(): Promise<void> {
    return this.send(['dragenter', 'dragover']);
  }

  dragLeave(): Promise<void> {
    return this.send(['dragleave']);
  }

  async isDragOver(): Promise<boolean> {
    return (await this.host()).hasClass('intake-drag-over');
  }

  private async send(types: string[], files: File[] = []): Promise<void> {
    sendFiles(await this.host(), types, files);
    await this.settle();
  }
}
