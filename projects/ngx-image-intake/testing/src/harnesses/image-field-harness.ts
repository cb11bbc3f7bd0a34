import { ComponentHarness, HarnessPredicate, parallel, type BaseHarnessFilters } from '@angular/cdk/testing';
import { pickFiles, sendFiles } from './file-events';
import { IntakeImageCropperHarness } from './image-cropper-harness';
import { IntakeImageViewerHarness } from './image-viewer-harness';
import { IntakeHarness } from './intake-harness';

const NO_OFFER = 'The field offers no draft now.';

/** What a field shows of one picture. */
export interface ShownPicture {
  name: string;
  /** Null where nothing is uploaded. `uploading` includes the wait for a turn, and `failed` a cancel. */
  upload: 'uploading' | 'failed' | 'done' | null;
}

class TileHarness extends ComponentHarness {
  static hostSelector = 'intake-field-tile';

  async read(): Promise<ShownPicture> {
    const has = async (selector: string): Promise<boolean> => !!(await this.locatorForOptional(selector)());
    const picture = await this.locatorForOptional(
      '.intake-picture img[alt]:not([alt=""])',
      '.intake-picture [role=img]',
    )();
    const name = (await picture?.getAttribute('alt')) ?? (await picture?.getAttribute('aria-label')) ?? '';
    if (await has('[data-action=cancelUpload]')) return { name, upload: 'uploading' };
    if (await has('[data-action=retryUpload]')) return { name, upload: 'failed' };
    return { name, upload: (await has('.intake-done')) ? 'done' : null };
  }

  async getCaption(): Promise<string | null> {
    const input = await this.locatorForOptional('[data-action=caption]')();
    return input
      ? input.getProperty<string>('value')
      : ((await this.locatorForOptional('.intake-caption')())?.text() ?? null);
  }

  async setCaption(caption: string): Promise<void> {
    const input = await this.locatorForOptional('[data-action=caption]:not(:disabled)')();
    if (!input) throw new Error('This picture takes no caption now.');
    await input.setInputValue(caption);
    await input.dispatchEvent('input');
  }

  async click(action: string): Promise<void> {
    const button = await this.locatorForOptional(
      `[data-action=${action}]:not(:disabled, [aria-disabled=true])`,
    )();
    if (!button) throw new Error(`This picture does not offer "${action}" now.`);
    await button.click();
  }
}

/** Drives an `<intake-image-field>`. An action waits until pictures are prepared, but not for uploads. */
export class IntakeImageFieldHarness extends IntakeHarness {
  static hostSelector = 'intake-image-field';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<IntakeImageFieldHarness> {
    return new HarnessPredicate(IntakeImageFieldHarness, filters);
  }

  private readonly page = this.documentRootLocatorFactory();

  async pickFiles(...files: File[]): Promise<void> {
    pickFiles(await this.locatorFor('input[type=file]')(), files);
    await this.settle();
  }

  async dropFiles(...files: File[]): Promise<void> {
    sendFiles(await this.locatorFor('[intakeDropZone]')(), ['dragenter', 'dragover', 'drop'], files);
    await this.settle();
  }

  async getPictures(): Promise<ShownPicture[]> {
    const tiles = await this.tiles();
    return parallel(() => tiles.map((tile) => tile.read()));
  }

  /** Why files were refused and why uploads failed, as it is shown. */
  getMessages(): Promise<string[]> {
    return this.findTexts('.intake-upload .intake-error', '.intake-count', 'intake-field-refusals p');
  }

  async isDisabled(): Promise<boolean> {
    return (await (await this.host()).getAttribute('aria-disabled')) === 'true';
  }

  remove(index = 0): Promise<void> {
    return this.act('remove', index);
  }

  /** Moves a picture of a gallery, a place at a time. */
  async move(from: number, to: number): Promise<void> {
    for (let at = from; at < to; at++) await this.act('moveLater', at);
    for (let at = from; at > to; at--) await this.act('moveEarlier', at);
  }

  cancelUpload(index = 0): Promise<void> {
    return this.act('cancelUpload', index);
  }

  retryUpload(index = 0): Promise<void> {
    return this.act('retryUpload', index);
  }

  /** The line that sums up a gallery's uploads, or null where the field has none. */
  async getSummary(): Promise<string | null> {
    return (await this.findTexts('.intake-summary p'))[0] ?? null;
  }

  retryAll(): Promise<void> {
    return this.press('retryAll', 'No picture can be tried again now.');
  }

  dismissRefusals(): Promise<void> {
    return this.press('dismiss', 'The field shows no refusal now.');
  }

  /** Tries again to prepare a picture whose check failed, or whose code did not load. */
  retry(index = 0): Promise<void> {
    return this.act('retry', index);
  }

  /** Gives up an edit that waits for its original or has failed to open, so that the picture is as it was. */
  cancel(index = 0): Promise<void> {
    return this.act('cancel', index);
  }

  /** What the field says of a draft that it offers to restore, or null. */
  async getDraftOffer(): Promise<string | null> {
    return (await this.findTexts('.intake-offer p'))[0] ?? null;
  }

  restoreDraft(): Promise<void> {
    return this.press('restoreDraft', NO_OFFER);
  }

  discardDraft(): Promise<void> {
    return this.press('discardDraft', NO_OFFER);
  }

  /** Tries again to load a stored picture that could not be shown. */
  reload(index = 0): Promise<void> {
    return this.act('reload', index);
  }

  /** Null for a picture that takes none. */
  async getCaptions(): Promise<(string | null)[]> {
    const tiles = await this.tiles();
    return parallel(() => tiles.map((tile) => tile.getCaption()));
  }

  async setCaption(index: number, caption: string): Promise<void> {
    await (await this.tile(index)).setCaption(caption);
    await this.settle();
  }

  /** Clicks the button of one of the field's `[sources]`. */
  async useSource(label: string): Promise<void> {
    const buttons = await this.find('[data-action=source]');
    const labels = await parallel(() => buttons.map((button) => button.text()));
    if (!labels.includes(label)) throw new Error(`The field does not offer the source "${label}" now.`);
    await buttons[labels.indexOf(label)].click();
    await this.settle();
  }

  /** Opens the full view, in a gallery or a read-only field. */
  async openViewer(index = 0): Promise<IntakeImageViewerHarness> {
    await this.act('view', index);
    return this.page.locatorFor(IntakeImageViewerHarness)();
  }

  async openEditor(index = 0): Promise<IntakeImageCropperHarness> {
    await this.act('edit', index);
    const editor = await this.getEditor();
    if (!editor) throw new Error(`The editor did not open. ${(await this.getMessages()).join(' ')}`);
    return editor;
  }

  /** The editor that is open, as after a pick with `editOnPick`. */
  async getEditor(): Promise<IntakeImageCropperHarness | null> {
    await this.settle();
    return this.page.locatorForOptional(
      IntakeImageCropperHarness.with({ ancestor: 'intake-image-editor' }),
    )();
  }

  /** Clicks the editor's Done. */
  confirmEditor(): Promise<void> {
    return this.closeEditor('done');
  }

  cancelEditor(): Promise<void> {
    return this.closeEditor('cancel');
  }

  private async press(action: string, ifMissing: string): Promise<void> {
    const [button] = await this.find(`[data-action=${action}]`);
    if (!button) throw new Error(ifMissing);
    await button.click();
    await this.settle();
  }

  private async closeEditor(action: string): Promise<void> {
    if (!(await this.getEditor())) throw new Error('No editor is open.');
    await (await this.page.locatorFor(`intake-image-editor [data-action=${action}]`)()).click();
    await this.settle();
  }

  private async tiles(): Promise<TileHarness[]> {
    await this.settle();
    return this.locatorForAll(TileHarness)();
  }

  private async tile(index: number): Promise<TileHarness> {
    const tile = (await this.tiles())[index];
    if (!tile) throw new Error(`The field has no picture at index ${index}.`);
    return tile;
  }

  private async act(action: string, index: number): Promise<void> {
    await (await this.tile(index)).click(action);
    await this.settle();
  }
}
