/** @jest-environment node */
import { blobOf, heicGrid, heifSequence, jpegOfCoding } from '../../../../e2e/support/file-bytes';
import { IntakeError } from '../errors/intake-error';
import { inspectImage } from '../inspect/inspect-image';
import { explainUndecodable } from './undecodable';

const explain = async (bytes, cause = undefined) =>
  explainUndecodable(blobOf(bytes), await inspectImage(blobOf(bytes)), cause);
const damage = new IntakeError('corrupt-image', 'Damaged.');

describe('explainUndecodable', () => {
  it.each([
    ['lossless JPEG', jpegOfCoding(0xc3)],
    ['arithmetic-coded JPEG', jpegOfCoding(0xc9)],
    ['12-bit JPEG', jpegOfCoding(0xc1, 12)],
    ['JPEG-LS', jpegOfCoding(0xf7)],
    ['HEIF sequence', heifSequence()],
  ])('names a %s, with the cure', async (name, bytes) => {
    const { code, message } = await explain(bytes);
    expect([code, message]).toEqual(['unsupported-format', expect.stringMatching(`${name}.*PNG`)]);
  });

  it("overrules a decoder's word that a sequence is damaged, and no other", async () => {
    expect((await explain(heifSequence(), damage)).code).toBe('unsupported-format');
    expect(await explain(heicGrid([[0, 0, 0]]), damage)).toBe(damage);
    const memory = new IntakeError('render-failed', 'No memory.');
    expect(await explain(heifSequence(), memory)).toBe(memory);
    expect((await explain(jpegOfCoding(0xc0))).code).toBe('corrupt-image');
  });
});
