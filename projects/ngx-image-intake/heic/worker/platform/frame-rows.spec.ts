/** @jest-environment node */
import { rowsOf } from './frame-rows';

const [width, height] = [19, 3];

/** A frame whose left 10 pixels have one Y, Cb and Cr, and whose others are grey. Its rows have padding. */
function frameOf(format, [y, cb, cr], fullRange) {
  const rows = (count, sample) => Array.from({ length: 32 * count }, (_, at) => sample(at % 32));
  const colour =
    format === 'NV12'
      ? [rows(2, (x) => (x < 10 ? [cb, cr][x % 2] : 128))]
      : [cb, cr].map((value) => rows(2, (x) => (x < 5 ? value : 128)));
  const planes = [rows(height, (x) => (x < 10 ? y : 126)), ...colour];
  return {
    format,
    visibleRect: { width, height },
    colorSpace: { fullRange },
    allocationSize: () => planes.flat().length,
    copyTo: async (into) => {
      into.set(planes.flat());
      return planes.map((_, n) => ({ offset: planes.slice(0, n).flat().length, stride: 32 }));
    },
  };
}

describe.each(['I420', 'NV12'])('rowsOf a frame in %s', (format) => {
  it.each([
    [{ matrix: 6, fullRange: true }, [119, 94, 186], [200, 89, 59], 126],
    [{ matrix: 1, fullRange: false }, [63, 102, 240], [255, 1, 0], 128],
    [{ matrix: 2, fullRange: false }, [235, 128, 128], [255, 255, 255], 128],
  ])('converts %j', async (signal, samples, colour, grey) => {
    const { bytes, stride } = await rowsOf(frameOf(format, samples, signal.fullRange), signal);
    const at = (x, y) => [...bytes.subarray(y * stride + 4 * x, y * stride + 4 * x + 4)];
    expect([at(0, 0), at(9, 2)]).toEqual(Array(2).fill([...colour, 255]));
    expect([at(10, 0), at(18, 2)]).toEqual(Array(2).fill([grey, grey, grey, 255]));
  });
});

it('refuses a frame that the browser has converted', async () => {
  const signal = { matrix: 6, fullRange: true };
  await expect(rowsOf(frameOf('BGRX', [0, 0, 0], true), signal)).rejects.toThrow('BGRX');
});
