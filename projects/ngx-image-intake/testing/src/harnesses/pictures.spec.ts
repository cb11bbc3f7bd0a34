import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ImageCropService } from 'ngx-image-intake';
import { inspectImage } from 'ngx-image-intake/core';
import { firstValueFrom } from 'rxjs';
import { IntakeImageCropperHarness, IntakeImagePreviewHarness, createTestImage } from '../public-api';
import { inBothKindsOfApp, mount } from './mount.fixture';

const photo = createTestImage({ name: 'photo.png', width: 800, height: 600 });
const notes = new File(['%PDF-1.7'], 'notes.png', { type: 'image/png' });

inBothKindsOfApp(() => {
  it('the preview shows a picture, its broken rules, and a failure', async () => {
    const state = { source: signal(null), checked: jest.fn(), failed: jest.fn() };
    const { harness } = await mount(
      IntakeImagePreviewHarness,
      `<intake-image-preview [source]="source()" [rules]="{ minWidth: 900 }"
        (checked)="checked($event)" (failed)="failed($event)" />`,
      state,
    );
    expect([await harness.hasPicture(), await harness.getAlt()]).toEqual([false, null]);

    state.source.set(photo);
    expect(await harness.getAlt()).toBe('photo.png');
    expect(await harness.getMessages()).toEqual([
      'This picture is 800 × 600. It must be at least 900 pixels wide.',
    ]);
    expect(state.checked).toHaveBeenCalledTimes(1);

    state.source.set(notes);
    expect(await harness.hasPicture()).toBe(false);
    expect(await harness.getMessages()).toEqual([state.failed.mock.calls[0][0].message]);
  });

  describe('the cropper', () => {
    async function cropper(source, attributes = '[aspectRatio]="1"') {
      const state = { source, edit: signal(null), result: signal(null) };
      const template = `<intake-image-cropper [source]="source" [(edit)]="edit"
        (cropped)="result.set($event)" ${attributes} />`;
      return { ...state, ...(await mount(IntakeImageCropperHarness, template, state)) };
    }

    it('starts in the centre, and follows the keys', async () => {
      const { harness, edit, result } = await cropper(photo);
      expect(await harness.isReady()).toBe(true);
      expect(edit().crop).toEqual({ x: 100, y: 0, width: 600, height: 600 });
      await harness.pressKey('ArrowRight');
      expect(edit().crop.x).toBeGreaterThan(100);
      await harness.pressKey('ArrowLeft', { shift: true });
      const { width } = edit().crop;
      expect(width).toBeLessThan(600);
      expect(await inspectImage(result().file)).toMatchObject({ width, height: width });
      await harness.pressKey('z', { control: true });
      expect(result().width).toBe(600);
    });

    it('follows the toolbar', async () => {
      const { harness, edit, result } = await cropper(
        photo,
        '[aspectRatios]="[1, 2]" [output]="{ width: 100 }"',
      );
      await harness.clickButton('Rotate right');
      await harness.clickButton('2:1');
      expect(edit().rotate).toBe(90);
      expect(result()).toMatchObject({ width: 100, height: 50 });
      await expect(harness.clickButton('Sharpen')).rejects.toThrow(/It has: .*Undo/);
    });

    it('says why it has no picture', async () => {
      const { harness } = await cropper(notes);
      expect(await harness.isReady()).toBe(false);
      expect(await harness.getMessages()).toHaveLength(1);
      await expect(harness.pressKey('r')).rejects.toThrow('no picture');
    });
  });

  it('the service gives a file whose name, type and size agree with its bytes', async () => {
    const options = { rotate: 90, width: 300, name: 'turned.jpg', dataURL: true };
    const { file, dataURL } = await firstValueFrom(TestBed.inject(ImageCropService).crop(photo, options));
    expect([file.name, file.type]).toEqual(['turned.png', 'image/png']);
    expect(await inspectImage(file)).toMatchObject({ format: 'png', width: 300, height: 400 });
    expect(dataURL).toMatch(/^data:image\/png;base64,iVBOR/);
  });
});
