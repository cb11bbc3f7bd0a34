import { videoSignalOf } from './video-signal';

const golomb = (n) => (n + 1).toString(2).padStart(2 * (n + 1).toString(2).length - 1, '0');
const numbers = (...values) => values.map(golomb).join('');

/** An `hvcC` box with a video parameter set to pass, and a sequence parameter set with these optional parts. */
function configOf({
  layers = '000 1',
  perLayer = '',
  window = '0',
  lists = '0',
  pcm = '0',
  sets = '1 0',
  usability,
}) {
  const bits =
    `0000 ${layers} ${'0'.repeat(96)} ${perLayer} ${numbers(0, 1, 512, 512)} ${window} ${numbers(0, 0, 4)}
    0 ${numbers(1, 0, 0, 0, 2, 0, 3, 1, 1)} ${lists} 01 ${pcm} ${sets} 10 ${usability} 1`.replace(/\s/g, '');
  const unit = [33 << 1, 1];
  for (const digits of bits.match(/.{1,8}/g)) {
    const byte = parseInt(digits.padEnd(8, '0'), 2);
    unit.push(...(byte < 4 && !unit.at(-1) && !unit.at(-2) ? [3] : []), byte);
  }
  const arrays = [2, 0xa0, 0, 1, 0, 2, 32 << 1, 1, 0xa1, 0, 1, unit.length >> 8, unit.length & 255, ...unit];
  return new DataView(Uint8Array.from([...Array(22).fill(0), ...arrays]).buffer);
}

const FULL_709 = '1 101 1 1 00000001 00001101 00000001';
const ownList = (count) => `1 ${numbers(...Array(count).fill(5))}`;

describe('videoSignalOf', () => {
  it.each([
    {},
    { window: `1 ${numbers(0, 3, 0, 7)}` },
    { lists: '1 0' },
    {
      lists: `1 1 ${ownList(16)} ${'01'.repeat(10)} ${ownList(64)} ${ownList(65)} ${'01'.repeat(6)} ${ownList(65)}`,
    },
    { pcm: `1 01110111 ${numbers(2, 0)} 1` },
    { sets: `${numbers(2, 1, 1)} 11 11 0 ${numbers(0, 0)} 1 ${numbers(1)} 00000000 1` },
    { layers: '001 1', perLayer: `01 ${'00'.repeat(7)} 01011010` },
    { usability: `1 1 11111111 ${'01'.repeat(16)} 1 0 ${FULL_709}` },
  ])('finds the range and the matrix behind %j', (parts) => {
    const config = configOf({ usability: `1 0 0 ${FULL_709}`, ...parts });
    expect(videoSignalOf(config)).toEqual({ fullRange: true, matrix: 1 });
  });

  it('reads a limited range with no matrix', () => {
    expect(videoSignalOf(configOf({ usability: '1 0 0 1 101 0 0' }))).toEqual({
      fullRange: false,
      matrix: 2,
    });
  });

  it.each(['0', '1 0 0 0'])('does not guess where the set says nothing: %s', (usability) => {
    expect(() => videoSignalOf(configOf({ usability }))).toThrow('not stated');
  });
});
