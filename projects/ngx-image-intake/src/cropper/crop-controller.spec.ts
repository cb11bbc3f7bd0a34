import { CropController } from './crop-controller';
import { restoreCrop } from './first-crop';

const INNER = { x: 300, y: 200, width: 600, height: 400 };
const whole = (edit) => ({ flipX: false, flipY: false, rotate: 0, ...edit });

function subject(own = {}, info = { width: 1200, height: 800 }) {
  const settings = { rules: {}, ratios: [null], ...own };
  return { info, settings, first: restoreCrop(info as never, settings) } as never;
}

function start(edit = undefined) {
  const told = [];
  const rested = jest.fn();
  const controller = new CropController({ moved: jest.fn(), rested, editChanged: (one) => told.push(one) });
  controller.setView({ stage: { width: 600, height: 400 } });
  controller.write(edit);
  controller.show(subject());
  return { controller, told, results: () => rested.mock.calls.filter(([, changed]) => changed).length };
}

it('tells the first frame, and each finished change once', () => {
  const { controller, told, results } = start();
  controller.turn(1);
  controller.move(1, 0);
  expect(told.map(({ rotate }) => rotate)).toEqual([0, 90]);
  expect(results()).toBe(2);
});

it('does not repeat a stored edit, and takes an echo for nothing', () => {
  const { controller, told, results } = start(whole({ crop: INNER }));
  expect(told).toEqual([]);
  controller.flipX();
  controller.write(structuredCopy(told[0]));
  controller.undo();
  expect([controller.canUndo(), results(), told.at(-1)]).toEqual([false, 3, whole({ crop: INNER })]);
});

it("makes the app's edit a step, and corrects one that is not allowed only once", () => {
  const { controller, told } = start();
  for (let check = 0; check < 3; check++) controller.write({ crop: { ...INNER, x: 5000 } });
  expect(told.slice(1)).toEqual([whole({ crop: { ...INNER, x: 600 } })]);
  controller.undo();
  expect(told.at(-1)).toEqual(told[0]);
});

it.each([null, {}])('returns to the first frame for %j', (empty) => {
  const { controller, told } = start({ crop: INNER });
  controller.write(empty);
  expect(told.at(-1).crop).toEqual({ x: 0, y: 0, width: 1200, height: 800 });
});

it('keeps a held slider out of the edit and the history until it is let go, also through a resize', () => {
  const { controller, told } = start();
  for (const degrees of [1, 2, 3]) controller.straighten(degrees, { live: true });
  controller.setView({ stage: { width: 300, height: 300 } });
  expect([controller.tilt(), told.length]).toEqual([0, 1]);
  controller.finishChange();
  expect(controller.tilt()).toBe(3);
  controller.undo();
  expect([controller.tilt(), controller.canUndo()]).toEqual([0, false]);
});

it('drops an edit with its picture, unless the app gives another at the same time', () => {
  const stored = { crop: INNER };
  const { controller, told } = start(stored);
  controller.dropPicture(stored);
  expect([told.at(-1), controller.ready()]).toEqual([{}, false]);
  controller.show(subject());
  expect(told.at(-1).crop.width).toBe(1200);

  controller.dropPicture({ rotate: 90 });
  controller.show(subject());
  expect(told.slice(-2).map(({ rotate }) => rotate)).toEqual([0, 90]);
});

it("fits the user's frame to new settings, also after some that allowed none", () => {
  const { controller, told } = start({ crop: INNER });
  controller.flipY();
  controller.suspend();
  controller.show(subject({ ratios: [1] }));
  expect(told.at(-1)).toEqual(whole({ flipY: true, crop: { x: 300, y: 100, width: 600, height: 600 } }));
});

it('while disabled, drops a gesture, ignores commands, and still follows the app', () => {
  const { controller, told } = start();
  controller.straighten(9, { live: true });
  controller.setDisabled(true);
  controller.turn(1);
  controller.setDisabled(false);
  controller.finishChange();
  expect(told).toHaveLength(1);
  controller.setDisabled(true);
  controller.write({ crop: INNER });
  controller.reset();
  controller.undo();
  expect(controller.state().crop).toEqual(INNER);
});

function structuredCopy(value) {
  return JSON.parse(JSON.stringify(value));
}

describe('where the rules leave no crop on its side', () => {
  function startWith(settings) {
    const refused = jest.fn();
    const controller = new CropController({
      moved: jest.fn(),
      rested: jest.fn(),
      editChanged: jest.fn(),
      refused,
    });
    controller.show(subject(settings, { width: 1000, height: 600 }));
    return { controller, refused };
  }

  it('goes on to 180 degrees, and tells why', () => {
    const { controller, refused } = startWith({ rules: { minWidth: 800 } });
    controller.turn(-1);
    expect(controller.state().rotate).toBe(180);
    expect(refused.mock.calls).toEqual([[{ ratio: null, onItsSide: true }]]);
  });

  it('takes a ratio that has one, which could not be chosen before', () => {
    const { controller, refused } = startWith({ rules: { minPixels: 500_000 }, ratios: [5 / 3, 3 / 5] });
    controller.setRatio(3 / 5);
    controller.turn(1);
    expect(controller.state()).toMatchObject({ rotate: 90, ratio: 3 / 5 });
    expect(refused.mock.calls).toEqual([[{ ratio: 3 / 5, onItsSide: false }]]);
  });
});
