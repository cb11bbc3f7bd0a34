import { signal } from '@angular/core';
import { CropController } from '../cropper/crop-controller';
import { restoreCrop } from '../cropper/first-crop';
import { MarkController } from './mark-controller';
import { startDrag } from './mark-drags';

const ALL = ['redaction', 'arrow', 'box', 'ellipse', 'pen', 'text', 'focus'];
const REDACTION = { type: 'redaction', x: 100, y: 100, width: 200, height: 100 };

/** The stage shows the picture at half its size, 20 pixels from its edges. */
function start(edit = {}, tools = ALL) {
  let told = edit;
  const crop = new CropController({
    moved: jest.fn(),
    rested: jest.fn(),
    editChanged: (one) => (told = one),
  });
  const [info, settings] = [
    { width: 1200, height: 800 },
    { rules: {}, ratios: [null] },
  ];
  crop.setView({ stage: { width: 640, height: 440 } });
  crop.write(edit);
  crop.show({ info, settings, first: restoreCrop(info, settings) });
  const measure = ({ text, fontSize }) => ({
    width: (text.length * fontSize) / 2,
    height: fontSize,
    fontSize,
  });
  const marks = new MarkController(crop, signal(tools), ({ layout }) => ({
    picture: info,
    matrix: layout.picture,
    measure,
  }));
  const drag = (mode, from, ...path) => {
    marks.choose(mode);
    const one = startDrag(marks, marks.session, from, 12, 'Text');
    if (path.length) path.forEach((point) => one.move(point));
    else one.click?.();
    crop.finishChange();
  };
  return { crop, marks, drag, edit: () => told };
}

it("draws in the original's pixels, and keeps a mark there through every change of the frame", () => {
  const { crop, marks, drag, edit } = start();
  crop.straighten(10);
  crop.straighten(0);
  drag('redaction', [170, 120], [70, 70]);
  expect(edit().marks).toEqual([REDACTION]);
  marks.choose('crop');
  for (const change of [
    () => crop.straighten(5),
    () => crop.turn(1),
    () => crop.flipX(),
    () => crop.reset(),
  ]) {
    change();
    expect(edit().marks).toEqual([REDACTION]);
  }
});

it('hides all that was dragged over in a tilted picture', () => {
  const { drag, edit } = start({ rotate: 45 });
  drag('redaction', [300, 200], [340, 240]);
  const [{ width, height }] = edit().marks;
  expect(Math.abs(width - height)).toBeLessThanOrEqual(1);
  expect(width).toBeGreaterThan(190);
});

it("shares the crop's history, one step for each drag", () => {
  const { crop, drag, edit } = start();
  crop.flipX();
  drag('pen', [20, 20], [30, 30], [31, 30], [40, 20]);
  expect(edit().marks[0].points).toEqual([
    { x: 1200, y: 0 },
    { x: 1180, y: 20 },
    { x: 1160, y: 0 },
  ]);
  crop.undo();
  expect(edit()).toEqual({
    flipX: true,
    flipY: false,
    rotate: 0,
    crop: { x: 0, y: 0, width: 1200, height: 800 },
  });
  crop.redo();
  expect(edit().marks).toHaveLength(1);
});

it('moves and resizes by drags, and takes the smallest mark under the pointer', () => {
  const box = { type: 'box', x: 0, y: 0, width: 900, height: 700 };
  const { drag, edit } = start({ marks: [REDACTION, box] });
  drag('select', [120, 95], [130, 115]);
  drag('select', [180, 140], [60, 240]);
  expect(edit().marks).toEqual([{ ...REDACTION, x: 80, y: 140, width: 40, height: 300 }, box]);
  drag('arrow', [70, 200], [900, 200]);
  expect(edit().marks[2]).toMatchObject({ from: { x: 100, y: 360 }, to: { x: 1200, y: 360 } });
});

it('moves and resizes in the directions of the screen', () => {
  const { marks, edit } = start({ rotate: 90, marks: [REDACTION] });
  marks.choose('select');
  marks.select(0);
  marks.move(1, 0);
  marks.resize(1, 0);
  expect(edit().marks).toEqual([{ ...REDACTION, y: 64, height: 124 }]);
});

it('zooms without changing the edit, and places a mark more finely for it', () => {
  const { crop, marks, edit } = start();
  marks.choose('redaction');
  marks.zoom(4);
  expect(crop.canUndo()).toBe(false);
  marks.add('');
  expect(edit()).toMatchObject({ crop: { width: 1200 }, marks: [{ x: 576, y: 386, width: 48, height: 28 }] });
});

it('keeps one focal point, beside marks that come later', () => {
  const { marks, drag, edit } = start();
  drag('focus', [120, 120]);
  drag('focus', [320, 120]);
  drag('box', [320, 220]);
  expect(edit()).toMatchObject({
    focus: { x: 600, y: 200 },
    pictureSize: { width: 1200 },
    marks: [{ type: 'box' }],
  });
  marks.choose('focus');
  marks.remove();
  expect(Object.keys(edit())).toEqual(['flipX', 'flipY', 'rotate', 'crop', 'marks']);
});

it('keeps a long text within the picture, and drops an empty one', () => {
  const { marks, drag, edit } = start();
  drag('text', [320, 220]);
  marks.type('a'.repeat(200));
  marks.finishTyping();
  expect(edit().marks[0].fontSize).toBe(12);
  marks.type(' ');
  marks.finishTyping();
  expect(edit().marks).toBeUndefined();
});

it('leaves alone a mark whose tool is not offered', () => {
  const { marks, drag, edit } = start({ marks: [REDACTION] }, ['arrow']);
  drag('select', [120, 95], [200, 200]);
  marks.select(0);
  marks.remove();
  expect(edit().marks).toEqual([REDACTION]);
});

it('adds no more marks than an edit may hold', () => {
  const { drag, edit } = start({ marks: new Array(500).fill(REDACTION) });
  drag('arrow', [320, 220]);
  expect(edit().marks).toHaveLength(500);
});

it.each([{ marks: [REDACTION, { type: 'blur' }] }, { marks: 'x' }, { focus: { x: 'a' } }])(
  'keeps %j as it is, with an error',
  (given) => {
    const { crop, marks, edit } = start(given);
    marks.choose('arrow');
    crop.turn(1);
    expect([marks.mode(), marks.fault().code]).toEqual(['crop', 'invalid-options']);
    expect(edit()).toMatchObject(given);
  },
);
