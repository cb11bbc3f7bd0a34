// Unlike its neighbours, this file needs the test cases built: uploads run in an Angular app.
import { KINDS, MB, expect, test } from '../support/upload';

const NAMES = [
  'say "cheese".jpg',
  "it's (1) *; a=b & 100%.jpg",
  '../../etc/passwd',
  'C:\\photos\\a.jpg',
  'two\r\nlines\nX-Header: 1.jpg',
  'фото 写真 صورة 🙂.jpg',
];

for (const kind of KINDS) {
  test(`${kind} delivers each byte and each name`, async ({ engine, network }) => {
    await engine.goto(`${network.url}/?case=upload`);
    await expect.poll(() => engine.evaluate(() => 'app' in window)).toBe(true);
    const sizes = [0, 1, 1000, 65_537, 300_001, 11 * MB + 3];

    const sent = await engine.evaluate(
      async ({ kind, names, sizes }) => {
        const sent = [];
        for (const [index, name] of names.entries()) {
          const file = app.file(sizes[index], index + 1, name);
          const { last, error } = await app.send(file, app.demoTransport(kind, 'fast', { retries: 0 }));
          sent.push({ name, hash: await app.hash(file), end: last?.type ?? error });
        }
        return sent;
      },
      { kind, names: NAMES, sizes },
    );

    expect(sent.map(({ end }) => end)).toEqual(NAMES.map(() => 'done'));
    expect(await network.stored()).toEqual(sent.map(({ name, hash }) => ({ name, hash })));
  });
}
