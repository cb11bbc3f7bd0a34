// An app's own test of its page, through every method of every harness.
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import {
  IntakeDropZone,
  IntakeFileInput,
  IntakeImageCropper,
  IntakeImageField,
  IntakeImagePreview,
  type ImageFieldValue,
} from 'ngx-image-intake';
import * as testing from 'ngx-image-intake/testing';

@Component({
  selector: 'app-tested',
  imports: [
    FormsModule,
    ReactiveFormsModule,
    IntakeDropZone,
    IntakeFileInput,
    IntakeImageCropper,
    IntakeImageField,
    IntakeImagePreview,
  ],
  template: `
    <input type="file" [(ngModel)]="photo" />
    <div id="zone" intakeDropZone pasteScope="page" (filesDropped)="photo.set($event[0])"></div>
    <intake-image-preview id="preview" [source]="photo()" />
    <intake-image-cropper id="cropper" [source]="photo()" />
    <intake-image-field
      id="field"
      multiple
      [pasteScope]="null"
      [formControl]="photos"
      [transport]="transport"
    />
  `,
})
class Tested {
  readonly photo = signal<File | null>(null);
  readonly photos = new FormControl<ImageFieldValue[]>([]);
  readonly transport = testing.fakeTransport<string>();
}

export async function useHarnesses(): Promise<unknown> {
  TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
  TestBed.configureTestingModule({ providers: [testing.provideImageIntakeTesting()] });
  const fixture = TestBed.createComponent(Tested);
  const { photo, photos, transport } = fixture.componentInstance;
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const picture = (name: string): File => testing.createTestImage({ name });
  const seen: Record<string, unknown> = {};

  const input = await loader.getHarness(testing.IntakeFileInputHarness.with());
  await input.pickFiles(picture('picked.png'));
  await input.blur();
  seen['input'] = [photo()?.name, await input.isDisabled()];

  const zone = await loader.getHarness(testing.IntakeDropZoneHarness.with({ selector: '#zone' }));
  await zone.dragEnter();
  const over = await zone.isDragOver();
  await zone.dragLeave();
  await zone.dropFiles(picture('dropped.png'));
  const dropped = photo()?.name;
  await zone.pasteFiles(picture('pasted.png'));
  seen['zone'] = [over, dropped, photo()?.name];

  const preview = await loader.getHarness(testing.IntakeImagePreviewHarness.with({ selector: '#preview' }));
  seen['preview'] = [await preview.hasPicture(), await preview.getAlt(), await preview.getMessages()];

  const cropper = await loader.getHarness(testing.IntakeImageCropperHarness.with({ selector: '#cropper' }));
  await cropper.pressKey('ArrowLeft', { shift: true, alt: false, control: false });
  seen['cropper'] = [await cropper.isReady(), await cropper.getMessages()];

  const field = await loader.getHarness(testing.IntakeImageFieldHarness.with({ selector: '#field' }));
  await field.pickFiles(picture('a.png'));
  await transport.uploads[0].succeed('a');
  await field.dropFiles(picture('b.png'));
  await field.cancelUpload(1);
  const cancelled: testing.ShownPicture[] = await field.getPictures();
  await field.retryUpload(1);
  await field.move(1, 0);
  seen['uploads'] = [cancelled, await field.getPictures()].map((all) =>
    all.map(({ name, upload }) => `${name} ${upload}`),
  );
  await field.remove(0);
  await field.openEditor();
  await field.cancelEditor();
  await (await field.openEditor(0)).clickButton('Rotate right');
  await field.confirmEditor();
  const { width, height } = await createImageBitmap(photos.value?.[0] as File);
  seen['field'] = [
    width,
    height,
    await field.getEditor(),
    await field.getMessages(),
    await field.isDisabled(),
  ];
  return seen;
}
