import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { IntakeHarness } from './intake-harness';

/** Drives an `<intake-image-cropper>` by its keys and buttons, which need no layout. */
export class IntakeImageCropperHarness extends IntakeHarness {
  static hostSelector = 'intake-image-cropper';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeImageCropperHarness> {
    return new HarnessPredicate(IntakeImageCropperHarness, filters);
  }

  /** Whether a picture is shown, and can be edited. */
  async isReady(): Promise<boolean> {
    return (await this.find('.stage.ready')).length > 0;
  }

  /** Presses a key on the frame, by its `KeyboardEvent.key`: `ArrowLeft`, `+`, `r`. */
  async pressKey(
    key: string,
    modifiers: { shift?: boolean; alt?: boolean; control?: boolean } = {},
  ): Promise<void> {
    if (!(await this.isReady())) throw new Error('The cropper has no picture.');
    const { shift: shiftKey = false, alt: altKey = false, control: ctrlKey = false } = modifiers;
    await (await this.locatorFor('.frame')()).dispatchEvent('keydown', { key, shiftKey, altKey, ctrlKey });
    await this.settle();
  }

  /** Clicks a button of the toolbar by its name, such as `Rotate right` or `16:9`. */
  async clickButton(name: string): Promise<void> {
    const names: string[] = [];
    for (const button of await this.find('intake-crop-toolbar button')) {
      const own = (await button.getAttribute('aria-label')) ?? (await button.text());
      if (own === name) return button.click().then(() => this.settle());
      names.push(own);
    }
    throw new Error(`The cropper has no button "${name}". It has: ${names.join(', ') || 'none'}.`);
  }

  /** The failure, as it is shown. */
  getMessages(): Promise<string[]> {
    return this.findTexts('.error');
  }
}
