/** @jest-environment node */
import { CameraSession, FIRST_STATE } from './camera-session';

const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A session whose requests for a camera the test answers. */
function open(hardware = {}) {
  const requests = [];
  const tracks = [];
  const world = { state: FIRST_STATE, ids: ['front', 'back'], grab: async () => new Blob(['photo']) };
  const devices = Object.assign(new EventTarget(), {
    getUserMedia: ({ video }) => new Promise((resolve, reject) => requests.push({ video, resolve, reject })),
    enumerateDevices: async () => world.ids.map((deviceId) => ({ kind: 'videoinput', deviceId, label: '' })),
  });
  const session = new CameraSession({ isSecure: true, devices: devices as never, ...hardware }, 'user', {
    play: async () => undefined,
    grab: () => world.grab(),
    changed: (state) => (world.state = state),
  });
  const grant = (settings = {}, request = requests.at(-1), more = {}) => {
    const track = Object.assign(new EventTarget(), {
      on: true,
      stop: () => (track.on = false),
      getSettings: () => ({ deviceId: 'front', ...settings }),
      ...more,
    });
    tracks.push(track);
    request.resolve({ getTracks: () => [track], getVideoTracks: () => [track] });
    return settled();
  };
  const unplug = () => {
    world.ids = ['back'];
    tracks.at(-1).dispatchEvent(new Event('ended'));
    devices.dispatchEvent(new Event('devicechange'));
    return settled();
  };
  void session.start();
  return { session, world, requests, grant, unplug, lights: () => tracks.map(({ on }) => on) };
}

it.each([
  ['user', true],
  [undefined, true],
  ['environment', false],
])('a camera that faces %s is mirrored: %s', async (facingMode, mirrored) => {
  const { world, grant } = open();
  await grant({ facingMode });
  expect(world.state).toMatchObject({ step: { name: 'live' }, mirrored });
});

it.each([
  ['NotAllowedError', 'cameraDenied'],
  ['NotFoundError', 'cameraMissing'],
  ['NotReadableError', 'cameraBusy'],
  ['TypeError', 'cameraFailed'],
])('%s is %s, and can be tried again', async (name, problem) => {
  const { session, world, requests, grant } = open();
  requests[0].reject({ name });
  await settled();
  expect(world.state.step).toEqual({ name: 'failed', problem });
  void session.start();
  await grant();
  expect(world.state.step.name).toBe('live');
});

it('tells an insecure page from a browser without cameras', () => {
  expect(open({ isSecure: false, devices: undefined }).world.state.step).toMatchObject({
    problem: 'cameraInsecure',
  });
  expect(open({ devices: undefined }).world.state.step).toMatchObject({ problem: 'cameraMissing' });
});

it('turns off a camera that is granted after the close', async () => {
  const { session, grant, lights } = open();
  session.close();
  await grant();
  expect(lights()).toEqual([false]);
});

it('runs only the camera that was chosen last, in whatever order they answer', async () => {
  const { session, world, requests, grant, lights } = open();
  await grant();
  void session.start('front');
  expect(lights()).toEqual([false]);
  void session.start('back');
  await grant({ deviceId: 'back' });
  await grant({}, requests[1]);
  expect([lights(), world.state.cameraId]).toEqual([[false, true, false], 'back']);
});

it('says that a camera was unplugged, and then tries another', async () => {
  const { session, world, requests, grant, unplug } = open();
  await grant();
  await unplug();
  expect(world.state.step).toMatchObject({ problem: 'cameraUnplugged' });
  void session.start();
  expect(requests[1].video).toMatchObject({ facingMode: 'user' });
});

it('keeps a photo whose camera is unplugged, and starts anew for a retake', async () => {
  const { session, world, grant, unplug } = open();
  await grant();
  await session.take();
  await unplug();
  expect(world.state.step.name).toBe('taken');
  void session.retake();
  expect(world.state.step.name).toBe('starting');
});

// As RealtimeVideoCaptureSource.cpp of WebKit chooses: a size that no mode holds leaves the camera as it is.
it.each([
  ['its default size', { width: 640, height: 480 }, { width: 1920, height: 1080 }],
  ['a large mode', { width: 1552, height: 1552 }, { width: 1552, height: 1552 }],
])("ends at a large mode of a Mac's camera that starts at %s", async (_name, first, last) => {
  const modes = [first, { width: 1080, height: 1920 }, { width: 1920, height: 1080 }];
  const settings = { ...first };
  const { world, grant } = open();
  await grant(settings, undefined, {
    getCapabilities: () => ({ width: { max: 1920 }, height: { max: 1920 } }),
    applyConstraints: async ({ width, height }) => {
      const [wide, high] = [width, height].map((side) => Math.min(side?.ideal ?? 0, 1920));
      Object.assign(
        settings,
        modes.find((mode) => mode.width >= wide && mode.height >= high),
      );
    },
  });
  expect([settings, world.state.step.name]).toEqual([last, 'live']);
});

it('takes no photo from a paused preview until it plays again', async () => {
  const { session, world, grant } = open();
  await grant();
  const resumed = session.resume();
  void session.take();
  expect(world.state.step.name).toBe('starting');
  await resumed;
  expect(world.state.step.name).toBe('live');
});

it('reports a frame that cannot be encoded', async () => {
  const { session, world, grant, lights } = open();
  await grant();
  world.grab = () => Promise.reject(new Error());
  await session.take();
  expect([world.state.step, lights()]).toEqual([{ name: 'failed', problem: 'cameraFailed' }, [false]]);
});
