/** @jest-environment node */
import { checkMarks } from './check-marks';

const rect = { x: 1, y: 2, width: 30, height: 40 };
const point = { x: 5, y: 6 };
const failureOf = (marks) => {
  try {
    return checkMarks(marks);
  } catch (error) {
    return { ...error, message: error.message };
  }
};

it('takes every kind, with or without its look', () => {
  const marks = [
    { type: 'redaction', ...rect, note: 'of the app' },
    { type: 'box', ...rect, color: '#FA0', strokeWidth: 2.5 },
    { type: 'ellipse', ...rect, color: null },
    { type: 'arrow', from: point, to: { x: -1, y: 0 } },
    { type: 'pen', points: [point] },
    { type: 'text', ...point, text: '<b>مرحبا</b>', fontSize: 12 },
  ];
  expect(failureOf(marks)).toBeUndefined();
});

it.each([
  ['marks', '[]'],
  ['marks', { length: 0 }],
  ['marks[0].type', [null]],
  ['marks[0].type', new Array(1)],
  ['marks[0].type', [{ type: 'blur', ...rect }]],
  ['marks[0].type', [{ type: 'constructor' }]],
  ['marks[0].x', [{ type: 'redaction', ...rect, x: '1' }]],
  ['marks[0].y', [{ type: 'redaction', ...rect, y: NaN }]],
  ['marks[0].width', [{ type: 'redaction', ...rect, width: -30 }]],
  ['marks[0].height', [{ type: 'box', ...rect, height: 1e300 }]],
  ['marks[0].color', [{ type: 'box', ...rect, color: 'url(x)' }]],
  ['marks[0].strokeWidth', [{ type: 'ellipse', ...rect, strokeWidth: 0 }]],
  ['marks[0].to', [{ type: 'arrow', from: point, to: null }]],
  ['marks[0].points', [{ type: 'pen', points: [] }]],
  ['marks[0].points', [{ type: 'pen', points: [point, [1, 2]] }]],
  ['marks[0].text', [{ type: 'text', ...point, text: 7 }]],
])('names %s as malformed in %j', (name, marks) => {
  expect(failureOf(marks)).toMatchObject({
    code: 'invalid-options',
    message: expect.stringContaining(`"${name}" must be`),
  });
});

it('states the limit that was passed', () => {
  const pen = { type: 'pen', points: new Array(10_001).fill(point) };
  expect(failureOf(new Array(1e6))).toMatchObject({ code: 'invalid-options', limit: 500, actual: 1e6 });
  expect(failureOf([pen, pen])).toMatchObject({ limit: 20_000, actual: 20_002 });
  expect(failureOf([{ type: 'text', ...point, text: 'a'.repeat(501) }])).toMatchObject({ limit: 500 });
});
