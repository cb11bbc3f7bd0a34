import { HarnessPredicate, type BaseHarnessFilters } from '@angular/cdk/testing';
import { IntakeHarness } from './intake-harness';

/** Drives a field's full view. */
export class IntakeImageViewerHarness extends IntakeHarness {
  static hostSelector = 'intake-image-viewer';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeImageViewerHarness> {
    return new HarnessPredicate(IntakeImageViewerHarness, filters);
  }

  async getName(): Promise<string> {
    const [name] = await this.findTexts('h2');
    return name;
  }

  async getCaption(): Promise<string | null> {
    const [caption] = await this.findTexts('.intake-caption');
    return caption ?? null;
  }

  /** A URL stays `loading` in jsdom, which fetches no pictures. */
  async getState(): Promise<'loading' | 'shown' | 'failed'> {
    const [area] = await this.find('.intake-area');
    const state = await area.getAttribute('data-state');
    return state === 'loading' || state === 'failed' ? state : 'shown';
  }

  /** Why the picture is not shown. */
  getMessages(): Promise<string[]> {
    return this.findTexts('[role=alert]');
  }

  async isZoomed(): Promise<boolean> {
    return (await this.find('.intake-zoomed')).length > 0;
  }

  /** Clicks a button. It throws if the view does not offer that now, as `next` on the last picture. */
  async click(
    action: 'previous' | 'next' | 'zoomIn' | 'zoomOut' | 'download' | 'retry' | 'close',
  ): Promise<void> {
    const [button] = await this.find(`[data-action=${action}]:not([aria-disabled=true])`);
    if (!button) throw new Error(`The full view does not offer "${action}" now.`);
    await button.click();
    await this.settle();
  }
}
