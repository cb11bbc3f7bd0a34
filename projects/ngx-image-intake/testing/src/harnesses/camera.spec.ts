import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ViewContainerRef, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideImageIntake } from 'ngx-image-intake';
import { cameraSource } from 'ngx-image-intake/camera';
import { provideFakeCamera } from '../pictures/fake-camera';
import { IntakeCameraHarness } from './camera-harness';
import { inBothKindsOfApp } from './mount.fixture';

@Component({ template: '' })
class Host {
  viewContainer = inject(ViewContainerRef);
}

async function open(...providers) {
  TestBed.configureTestingModule({ providers });
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  const { viewContainer } = fixture.componentInstance;
  const picked = cameraSource().pick({
    multiple: false,
    signal: new AbortController().signal,
    viewContainer,
  });
  await new Promise((resolve) => setTimeout(resolve));
  return {
    picked,
    camera: await TestbedHarnessEnvironment.documentRootLoader(fixture).getHarness(IntakeCameraHarness),
  };
}

inBothKindsOfApp(() => {
  it('chooses a camera, takes, retakes and uses a photo', async () => {
    const { camera, picked } = await open(provideFakeCamera({ cameras: ['Front', 'Back'] }));
    expect(await camera.getCameras()).toEqual(['Front', 'Back']);
    await camera.chooseCamera('Back');
    await expect(camera.usePhoto()).rejects.toThrow('no "use" button');
    await camera.takePhoto();
    await camera.retake();
    expect(await camera.isLive()).toBe(true);
    await camera.takePhoto();
    await camera.usePhoto();
    expect(await picked).toMatchObject({ name: expect.stringMatching(/^photo-[\d-]{19}\.png$/) });
  });

  it("words a problem in the app's language, and gives null on Cancel", async () => {
    const texts = { cameraDenied: 'Nicht erlaubt.' };
    const { camera, picked } = await open(provideFakeCamera({ denied: true }), provideImageIntake({ texts }));
    await camera.retry();
    expect(await camera.getProblem()).toBe('Nicht erlaubt.');
    await camera.cancel();
    expect(await picked).toBeNull();
  });
});
