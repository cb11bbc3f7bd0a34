import { formValueToFormData, formValueToJson } from '../public-api';

const photo = new File(['abc'], 'a.jpg', { type: 'image/jpeg' });
const value = {
  title: 'Flat',
  count: 0,
  open: false,
  cover: null,
  unset: undefined,
  when: new Date(0),
  owner: { avatar: photo },
  photos: [photo, '/stored.jpg'],
  rooms: [{ tags: new Set(['x']) }],
};
const lines = (data) => [...data].map(([name, field]) => `${name}=${field.name ?? field}`);
const flat = ['title=Flat', 'count=0', 'open=false', 'cover=', 'when=1970-01-01T00:00:00.000Z'];

describe("a form's value", () => {
  it('becomes FormData with brackets', () => {
    const nested = ['owner[avatar]=a.jpg', 'photos[]=a.jpg', 'photos[]=/stored.jpg', 'rooms[0][tags][]=x'];
    expect(lines(formValueToFormData(value))).toEqual([...flat, ...nested]);
  });

  it('becomes FormData with dots', () => {
    const nested = ['owner.avatar=a.jpg', 'photos=a.jpg', 'photos=/stored.jpg', 'rooms[0].tags=x'];
    expect(lines(formValueToFormData(value, { names: 'dots' }))).toEqual([...flat, ...nested]);
  });

  it('becomes FormData with indices, so that files and text in one list keep their places', () => {
    const nested = ['owner[avatar]=a.jpg', 'photos[0]=a.jpg', 'photos[1]=/stored.jpg', 'rooms[0][tags][0]=x'];
    expect(lines(formValueToFormData(value, { names: 'indices' }))).toEqual([...flat, ...nested]);
  });

  it("is refused as FormData if it holds a plugin's stand-in for a file", () => {
    const standIn = { name: 'a.jpg', size: 3, slice: jest.fn() };
    expect(() => formValueToFormData({ standIn })).toThrow(
      expect.objectContaining({ code: 'file-unreadable' }),
    );
  });

  it('becomes JSON', async () => {
    const encoded = { name: 'a.jpg', type: 'image/jpeg', size: 3, data: 'YWJj' };
    expect(await formValueToJson(value)).toEqual({
      ...value,
      when: '1970-01-01T00:00:00.000Z',
      owner: { avatar: encoded },
      photos: [encoded, '/stored.jpg'],
      rooms: [{ tags: ['x'] }],
    });
  });

  it('may hold one object twice, but not itself', async () => {
    const shared = { a: 1 };
    expect(lines(formValueToFormData({ x: shared, y: shared }))).toEqual(['x[a]=1', 'y[a]=1']);
    shared.self = [shared];
    await expect(formValueToJson(shared)).rejects.toMatchObject({ code: 'invalid-options' });
  });
});
