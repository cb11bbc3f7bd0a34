// An app's own test of its page, through every harness and method that this release added.
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import {
  IntakeCropGuide,
  IntakeImageCropper,
  IntakeImageField,
  provideImageIntake,
  type LoadStored,
  type PictureCheck,
} from 'ngx-image-intake';
import { cameraSource } from 'ngx-image-intake/camera';
import * as testing from 'ngx-image-intake/testing';
import { adapter, storedPhoto, type Photo, type Stored } from './photo';
import { ownTexts } from './texts';

@Component({
  selector: 'app-tested',
  imports: [IntakeCropGuide, IntakeImageCropper, IntakeImageField, ReactiveFormsModule],
  template: `
    <intake-image-field
      multiple
      captions="optional"
      [adapter]="adapter"
      [checks]="checks"
      [formControl]="photos"
      [loadStored]="load"
      [sources]="sources"
      [transport]="transport"
    >
      <ng-template intakeCropGuide><span>Guide</span></ng-template>
    </intake-image-field>
    <intake-image-cropper id="cropper" disabled />
  `,
})
class Tested {
  isServerUp = false;
  readonly adapter = adapter;
  readonly photos = new FormControl<Photo[]>([storedPhoto('lamp')], { nonNullable: true });
  readonly sources = [cameraSource({ facing: 'user' })];
  readonly transport = testing.fakeTransport<Stored>({ respond: ({ name }) => ({ url: `/stored/${name}` }) });
  readonly checks: PictureCheck[] = [() => this.ask(null)];
  readonly load: LoadStored = () => this.ask(testing.createTestImage());

  private async ask<T>(answer: T): Promise<T> {
    if (!this.isServerUp) throw new Error('The server is down.');
    return answer;
  }
}

/** Waits for what no action of a harness waits for: a lazy load, or an upload. */
async function until(isSo: () => boolean | Promise<boolean>): Promise<void> {
  while (!(await isSo())) await new Promise((resolve) => requestAnimationFrame(resolve));
}
const succeeds = (action: Promise<void>): Promise<boolean> =>
  action.then(
    () => true,
    () => false,
  );

function mount(camera: testing.FakeCameraOptions) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [
      testing.provideImageIntakeTesting(),
      testing.provideFakeCamera(camera),
      provideImageIntake({ texts: ownTexts }),
    ],
  });
  const fixture = TestBed.createComponent(Tested);
  document.body.prepend(fixture.nativeElement as HTMLElement);
  return { tested: fixture.componentInstance, loader: TestbedHarnessEnvironment.documentRootLoader(fixture) };
}

export async function useHarnesses(): Promise<unknown> {
  TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
  return { ...(await useField()), denied: await useDeniedCamera() };
}

async function useField(): Promise<object> {
  const photo = testing.createTestImage({ width: 300, height: 200 });
  const { tested, loader } = mount({ cameras: ['Front', 'Back'], photo });
  const field = await loader.getHarness(testing.IntakeImageFieldHarness);
  const seen: Record<string, unknown> = {};

  await field.pickFiles(testing.createTestImage({ name: 'a.png' }));
  const unchecked = Object.keys(tested.photos.errors ?? {});
  tested.isServerUp = true;
  await field.retry(1);
  await until(() => succeeds(field.reload(0)));
  await field.setCaption(1, 'An A');
  await until(() => tested.photos.valid);
  seen['field'] = [unchecked, await field.getCaptions(), tested.photos.value.map(({ url }) => url)];

  const viewer = await field.openViewer(0);
  await viewer.click('next');
  await until(async () => (await viewer.getState()) === 'shown');
  await viewer.click('zoomIn');
  seen['viewer'] = [
    await viewer.getName(),
    await viewer.getCaption(),
    await viewer.isZoomed(),
    await viewer.getMessages(),
    await loader.hasHarness(testing.IntakeImageViewerHarness.with()),
  ];
  for (const action of ['zoomOut', 'previous', 'close'] as const) await viewer.click(action);

  const editor = await field.openEditor(1);
  const cropper = await loader.getHarness(testing.IntakeImageCropperHarness.with({ selector: '#cropper' }));
  seen['croppers'] = [
    [await editor.hasGuide(), await editor.isEmpty(), await editor.isDisabled()],
    [await cropper.hasGuide(), await cropper.isEmpty(), await cropper.isDisabled()],
  ];
  await field.cancelEditor();

  await field.useSource('[camera]');
  await until(() => loader.hasHarness(testing.IntakeCameraHarness));
  const camera = await loader.getHarness(testing.IntakeCameraHarness.with());
  await until(() => camera.isLive());
  await camera.chooseCamera('Back');
  seen['camera'] = [await camera.getCameras(), await camera.isLive(), await camera.getProblem()];
  await camera.takePhoto();
  await camera.retake();
  await camera.takePhoto();
  await camera.usePhoto();
  seen['pictures'] = (await field.getPictures()).length;
  return seen;
}

async function useDeniedCamera(): Promise<unknown> {
  const { loader } = mount({ denied: true });
  await (await loader.getHarness(testing.IntakeImageFieldHarness)).useSource('[camera]');
  await until(() => loader.hasHarness(testing.IntakeCameraHarness));
  const camera = await loader.getHarness(testing.IntakeCameraHarness);
  await camera.retry();
  const problem = await camera.getProblem();
  await camera.cancel();
  return [problem, await loader.hasHarness(testing.IntakeCameraHarness)];
}

export const viewerActions: Parameters<testing.IntakeImageViewerHarness['click']>[0][] = [
  'download',
  'retry',
];
