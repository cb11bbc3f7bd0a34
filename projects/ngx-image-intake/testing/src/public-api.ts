export {
  fakeTransport,
  type FakeTransport,
  type FakeTransportOptions,
  type FakeUpload,
} from './fake-transport';
export { fakeDrafts, type FakeDrafts } from './fake-drafts';
export { provideImageIntakeTesting } from './pictures/provide-testing';
export { createTestImage, type TestImageOptions } from './pictures/test-image';

export { IntakeDropZoneHarness } from './harnesses/drop-zone-harness';
export { IntakeFileInputHarness } from './harnesses/file-input-harness';
export { IntakeImageCropperHarness } from './harnesses/image-cropper-harness';
export { IntakeImageFieldHarness, type ShownPicture } from './harnesses/image-field-harness';
export { IntakeImagePreviewHarness } from './harnesses/image-preview-harness';
export { IntakeImageViewerHarness } from './harnesses/image-viewer-harness';
export { IntakeCameraHarness } from './harnesses/camera-harness';
export { provideFakeCamera, type FakeCameraOptions } from './pictures/fake-camera';
