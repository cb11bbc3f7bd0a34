import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { IntakeHarness } from './intake-harness';

/** Drives the open dialog of `cameraSource()`. */
export class IntakeCameraHarness extends IntakeHarness {
  static hostSelector = 'intake-camera';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeCameraHarness> {
    return new HarnessPredicate(IntakeCameraHarness, filters);
  }

  async isLive(): Promise<boolean> {
    return (await this.find('[data-step=live]')).length > 0;
  }

  /** Why there is no live view, or null. */
  async getProblem(): Promise<string | null> {
    return (await this.findTexts('[role=alert]'))[0] ?? null;
  }

  /** The cameras on offer. Empty where there is no choice. */
  getCameras(): Promise<string[]> {
    return this.findTexts('option');
  }

  async chooseCamera(name: string): Promise<void> {
    const index = (await this.getCameras()).indexOf(name);
    const [select] = await this.find('select:enabled');
    if (index < 0 || !select) throw new Error(`The camera "${name}" is not on offer.`);
    await select.selectOptions(index);
    await this.settle();
  }

  takePhoto(): Promise<void> {
    return this.press('take');
  }

  retake(): Promise<void> {
    return this.press('retake');
  }

  /** Closes the dialog, and gives the field the photo. */
  usePhoto(): Promise<void> {
    return this.press('use');
  }

  retry(): Promise<void> {
    return this.press('retry');
  }

  cancel(): Promise<void> {
    return this.press('cancel');
  }

  private async press(action: string): Promise<void> {
    const [button] = await this.find(`[data-action=${action}]:not([aria-disabled=true]):not([hidden])`);
    if (!button) throw new Error(`The camera has no "${action}" button to press now.`);
    await button.click();
    await this.settle();
  }
}
