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
  const grant = (settings = {}, request = requests.at(-1)) => {
    const track = Object.assign(new EventTarget(), {
      on: true,
      stop: () => (track.on = false),
      getSettings: () => ({ deviceId: 'front', ...settings }),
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

it('reports a frame that cannot be encoded', async () => {
  const { session, world, grant, lights } = open();
  await grant();
  world.grab = () => Promise.reject(new Error());
  await session.take();
  expect([world.state.step, lights()]).toEqual([{ name: 'failed', problem: 'cameraFailed' }, [false]]);
});
