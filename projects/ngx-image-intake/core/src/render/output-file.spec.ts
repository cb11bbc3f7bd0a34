import { outputFile } from './output-file';

describe('outputFile', () => {
  it.each([
    ['IMG_1.HEIC', 'image/jpeg', 'IMG_1.jpg'],
    ['PHOTO.JPEG', 'image/jpeg', 'PHOTO.JPEG'],
    ['a.jpg', 'image/png', 'a.png'],
    ['Screenshot 10.41.07', 'image/png', 'Screenshot 10.41.07.png'],
    ['two\nlines.gif', 'image/webp', 'two\nlines.webp'],
    ['', 'image/jpeg', 'image.jpg'],
  ])('names %j as %s %j', (name, type, expected) => {
    expect(outputFile(new Blob(['x']), type, name)).toMatchObject({ name: expected, type });
  });
});
