// Stand-ins for the habits of phones. Each names its source; none of this has run on a device.
import { createHash } from 'node:crypto';
import { makeFile } from '../support/pictures';
import { KINDS, expect, test } from '../support/upload';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/**
 * Runs in the page. Safari 26.5 sends a file that lies on disk as an empty body, and with it a whole form
 * (https://bugs.webkit.org/show_bug.cgi?id=319985). Reports differ on a slice, so here a slice fails too.
 */
function emptyDiskFiles() {
  const onDisk = new WeakSet();
  addEventListener('change', ({ target }) => [...target.files].forEach((file) => onDisk.add(file)), true);
  const { slice } = Blob.prototype;
  Blob.prototype.slice = function (...args) {
    const part = slice.apply(this, args);
    if (onDisk.has(this)) onDisk.add(part);
    return part;
  };
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    const parts = body instanceof FormData ? [...body.values()] : [body];
    send.call(this, parts.some((part) => onDisk.has(part)) ? '' : body);
  };
}

test("the picker's own file arrives in Safari, on every transport", async ({ page, open, network }) => {
  await page.addInitScript(emptyDiskFiles);
  await open();
  const picked = await makeFile('a.jpg', 300, 200);
  await page.setInputFiles('input', picked);
  const statuses = await page.evaluate(async (kinds) => {
    const [file] = document.querySelector('input').files;
    for (const kind of kinds) await app.send(file, app.demoTransport(kind, 'fast', { retries: 0 }));
    const post = (body) =>
      new Promise((resolve) => {
        const xhr = new XMLHttpRequest();
        xhr.open('POST', '/api/multipart');
        xhr.onloadend = () => resolve(xhr.status);
        xhr.send(body);
      });
    const plain = new FormData();
    plain.append('file', file);
    return [await post(plain), await post(app.lib.formValueToFormData({ file }))];
  }, KINDS);

  expect(statuses).toEqual([400, 200]);
  const hashes = (await network.stored()).map(({ hash }) => hash);
  expect(hashes).toEqual([...KINDS, 'form'].map(() => sha256(picked.buffer)));
});
