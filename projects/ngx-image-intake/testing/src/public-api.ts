export {
  fakeTransport,
  type FakeTransport,
  type FakeTransportOptions,
  type FakeUpload,
} from './fake-transport';
