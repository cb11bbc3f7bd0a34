/** @jest-environment node */
import { blobOf, box, join, le32, stripTiff, tiffOf, u32 } from '../../../../../e2e/support/file-bytes';
import { inspectImage } from '../inspect-image';

const inspect = (...parts) => inspectImage(blobOf(...parts));
const preview = { 256: 160, 257: 120, 262: 2, 271: 'Maker' };
const sensor = { 256: 6000, 257: 4000, 262: 32_803 };
/** A TIFF with these bytes right after its header. */
const startingWith = (bytes, tags = {}) =>
  tiffOf({ 1: join(bytes), ...preview, 273: { blocks: [Buffer.alloc(8)] }, ...tags }, { little: true });

describe("a camera's RAW file", () => {
  it.each([
    ['CRW', join('II', le32(26), 'HEAPCCDR')],
    ['CR2', startingWith('CR\x02\0\0\0\0\0')],
    ['CR3', box('ftyp', 'crx ', u32(1), 'crx isom')],
    ['MRW', join('\0MRM', u32(64), '\0PRD')],
    ['X3F', join('FOVb', le32(0x20002))],
    ['RAF', join('FUJIFILMCCD-RAW 0201')],
    ['ORF', join('IIRO', le32(8))],
    ['big-endian ORF', join('MMOR', u32(8))],
    ['RW2', join('IIU\0', le32(24))],
    ['IIQ', startingWith('IIIICwaR')],
    ['IIQ of another version', startingWith('IIII\0\0\0\0')],
    ['DNG', tiffOf({ ...preview, 50706: Buffer.from([1, 4, 0, 0]) })],
    ['NEF or 3FR', tiffOf({ 254: 1, ...preview, 330: { directory: sensor } })],
    ['ARW or SRW', tiffOf({ 271: 'Maker', 330: { directory: { 256: 6000, 257: 4000, 259: 32_767 } } })],
    ['PEF', tiffOf({ ...sensor, 259: 65_535 })],
    ['one whose preview is not marked', tiffOf({ ...preview, 330: { directory: { ...sensor, 262: 1 } } })],
    ['one with the sensor on a later page', tiffOf({ ...preview, next: { ...preview, next: sensor } })],
    ['one with no page of its own', tiffOf({ 271: 'Maker', 272: 'Model' })],
    ["one with the sensor in a maker's structure", join(tiffOf(preview), Buffer.alloc(3e6))],
  ])('is named, with the cure: %s', async (_, bytes) => {
    await expect(inspect(bytes, Buffer.alloc(64))).rejects.toMatchObject({
      code: 'unsupported-format',
      format: 'raw',
      message: "This is a camera's RAW file. Export it as JPEG.",
    });
  });

  it.each([
    ["a camera's own TIFF", tiffOf({ ...preview, next: { 254: 1, 256: 16, 257: 12 } })],
    ["a scanner's pages of two sizes", tiffOf({ ...preview, next: { 256: 2480, 257: 3508 } })],
    ['a pyramid', tiffOf({ ...preview, 330: { directory: { 254: 1, 256: 80, 257: 60 } } })],
    ['a small picture with layers', tiffOf({ ...preview, 37724: Buffer.alloc(3e6) })],
    ['grey pixels that spell IIII', stripTiff(160, 120, Buffer.alloc(160 * 120, 'I'))],
    ['a link that leads nowhere', tiffOf({ ...preview, 330: 60_000 })],
    ['a link to itself', tiffOf({ 256: 160, 257: 120, 330: 8 })],
  ])('is not seen in %s', async (_, bytes) => {
    expect(await inspect(bytes)).toMatchObject({ format: 'tiff', width: 160 });
  });

  it('is not the only TIFF whose preview must not pass for the picture', async () => {
    const tiff = tiffOf({ 254: 1, 256: 16, 257: 12, next: { 256: 1600, 257: 1200 } });
    await expect(inspect(tiff)).rejects.toMatchObject({ code: 'unsupported-format', format: 'tiff' });
  });
});
