import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { IntakeHarness } from './intake-harness';

/** Drives an `<intake-image-cropper>` by its keys and buttons, which need no layout. */
export class IntakeImageCropperHarness extends IntakeHarness {
  static hostSelector = 'intake-image-cropper';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeImageCropperHarness> {
    return new HarnessPredicate(IntakeImageCropperHarness, filters);
  }

  /** Whether a picture is shown. */
  async isReady(): Promise<boolean> {
    return (await this.find('.intake-stage.intake-ready')).length > 0;
  }

  async isDisabled(): Promise<boolean> {
    return (await this.find('.intake-disabled')).length > 0;
  }

  /** Whether it shows its empty state, for want of a `source`. */
  async isEmpty(): Promise<boolean> {
    return (await this.find('.intake-empty')).length > 0;
  }

  /** Whether the app's `intakeCropGuide` lies over the frame. */
  async hasGuide(): Promise<boolean> {
    return (await this.find('.intake-guide')).length > 0;
  }

  /** Presses a key on the frame, by its `KeyboardEvent.key`: `ArrowLeft`, `+`, `r`. */
  async pressKey(
    key: string,
    modifiers: { shift?: boolean; alt?: boolean; control?: boolean } = {},
  ): Promise<void> {
    if (!(await this.isReady())) throw new Error('The cropper has no picture.');
    const { shift: shiftKey = false, alt: altKey = false, control: ctrlKey = false } = modifiers;
    await (
      await this.locatorFor('.intake-frame')()
    ).dispatchEvent('keydown', { key, shiftKey, altKey, ctrlKey });
    await this.settle();
  }

  /** Clicks a button of the toolbar by its name, such as `Rotate right`, `16:9` or one of the app's own. */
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
    return this.findTexts('.intake-error');
  }
}
