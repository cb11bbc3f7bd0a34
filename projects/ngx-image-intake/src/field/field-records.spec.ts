import { FormControl } from '@angular/forms';
import { refuseDuplicates } from 'ngx-image-intake';
import { inspectImage } from 'ngx-image-intake/core';
import { Subject, of, throwError } from 'rxjs';
import { IntakeImageFieldHarness, fakeTransport } from 'ngx-image-intake/testing';
import { inBothKindsOfApp, mount, picture } from '../../testing/src/harnesses/mount.fixture';

const sizeOf = async (file) => inspectImage(file).then(({ width, height }) => [width, height]);
const failLater = async () => {
  throw new Error('No server.');
};
const adapter = {
  read: ({ url, thumb, title, alt, master, edit }) => ({
    source: url,
    thumbnail: thumb,
    name: title,
    caption: alt,
    original: master,
    edit,
  }),
  create: ({ response, renditions, edit }, previous) => ({
    ...previous,
    url: response.url,
    thumb: renditions.thumb?.response.url,
    master: renditions.master?.response.url ?? previous?.master,
    edit,
  }),
  withCaption: (record, alt) => ({ ...record, alt }),
};
const saved = { id: 7, url: '/7', thumb: '/7-small', title: 'Lamp', alt: 'A lamp' };

async function gallery(attributes, value = [], more = {}, content = '') {
  const state = {
    control: new FormControl(value),
    transport: fakeTransport(),
    adapter,
    loaded: [],
    gone: [],
    load: (url) => (state.loaded.push(url), of(picture())),
    ...more,
  };
  const template = `<intake-image-field multiple [formControl]="control" [adapter]="adapter" [transport]="transport"
    [loadStored]="load" (storedRemoved)="gone.push($event)" ${attributes}>${content}</intake-image-field>`;
  const mounted = await mount(IntakeImageFieldHarness, template, state);
  return { ...state, ...mounted, field: mounted.fixture.debugElement.children[0].componentInstance };
}

inBothKindsOfApp(() => {
  it('shows records by their thumbnails, and gives them back untouched', async () => {
    const other = { id: 8, url: '/8.png' };
    const { harness, control, loaded } = await gallery('', [saved, other]);
    expect((await harness.getPictures()).map(({ name }) => name)).toEqual(['Lamp', '8.png']);
    expect(loaded).toEqual(['/7-small', '/8.png']);
    await harness.move(0, 1);
    expect([control.value[0] === other, control.value[1] === saved]).toEqual([true, true]);
  });

  it('loads a stored picture again after a failure', async () => {
    const load = jest
      .fn()
      .mockReturnValueOnce(throwError(() => new Error('401')))
      .mockResolvedValue(picture());
    const { harness } = await gallery('', [saved], { load });
    await harness.reload();
    expect([await harness.getPictures(), load.mock.calls.length]).toEqual([
      [{ name: 'Lamp', upload: null }],
      2,
    ]);
  });

  it('keeps a caption that was typed in mid-upload, and can require one', async () => {
    const { harness, control, transport } = await gallery('captions="required"', [saved]);
    await harness.pickFiles(picture());
    expect(control.errors).toEqual({ uploading: true, captionRequired: { index: 1 } });
    await harness.setCaption(1, '<b>New</b>');
    await transport.uploads[0].succeed({ url: '/new' });
    expect([control.value[1], control.errors]).toMatchObject([{ url: '/new', alt: '<b>New</b>' }, null]);
    await harness.setCaption(0, ' ');
    expect([control.value[0], control.errors]).toEqual([
      { ...saved, alt: ' ' },
      { captionRequired: { index: 0 } },
    ]);
    expect(await harness.getCaptions()).toEqual([' ', '<b>New</b>']);
  });

  it('uploads renditions and the original, and retries only the one that failed', async () => {
    const renditions = { thumb: { width: 50 }, master: 'original' };
    const { harness, control, transport } = await gallery('aspectRatio="1" [renditions]="renditions"', [], {
      renditions,
    });
    const { uploads } = transport;
    await harness.pickFiles(picture());
    expect(await Promise.all(uploads.map(({ file }) => sizeOf(file)))).toEqual([
      [600, 600],
      [50, 50],
      [800, 600],
    ]);
    await uploads[0].succeed({ url: '/main' });
    await uploads[1].fail();
    await uploads[2].succeed({ url: '/master' });
    expect(control.errors).toEqual({ uploadFailed: true });
    await harness.retryUpload();
    await uploads[3].succeed({ url: '/thumb' });
    expect([control.value, uploads.length]).toMatchObject([
      [{ url: '/main', thumb: '/thumb', master: '/master' }],
      4,
    ]);

    await (await harness.openEditor()).pressKey('r');
    await harness.confirmEditor();
    for (const upload of uploads.slice(4)) await upload.succeed({ url: '/again' });
    expect([control.value, uploads.length]).toMatchObject([
      [{ url: '/again', master: '/master', edit: { rotate: 90 } }],
      6,
    ]);
  });

  it('opens a saved crop on its original, and tells the app of the picture that the edit replaces', async () => {
    const edit = { crop: { x: 100, y: 50, width: 300, height: 200 } };
    const record = { ...saved, master: '/7-master', edit };
    const renditions = { master: 'original' };
    const { harness, control, transport, loaded, gone, field } = await gallery(
      '[renditions]="renditions"',
      [record],
      { renditions },
    );
    expect(field.pictures()).toMatchObject([{ original: '/7-master', edit, status: 'stored' }]);
    await harness.openEditor();
    await harness.confirmEditor();
    expect([loaded.at(-1), control.dirty, gone]).toEqual(['/7-master', false, []]);

    await (await harness.openEditor()).pressKey('r');
    await harness.confirmEditor();
    expect(await Promise.all(transport.uploads.map(({ file }) => sizeOf(file)))).toEqual([[200, 300]]);
    await transport.uploads[0].succeed({ url: '/turned' });
    expect(control.value).toMatchObject([{ id: 7, alt: 'A lamp', url: '/turned', master: '/7-master' }]);
    expect(gone).toEqual([{ picture: record, reason: 'edited', response: undefined }]);
  });

  it('removes a picture only with the word of the app, and is invalid until then', async () => {
    const answers = new Subject();
    const ask = jest
      .fn()
      .mockReturnValueOnce(false)
      .mockImplementationOnce(failLater)
      .mockReturnValue(answers);
    const { harness, control, gone } = await gallery('[beforeRemove]="ask"', [saved], { ask });
    await harness.remove();
    await harness.remove();
    expect([control.value, control.errors, await harness.getMessages()]).toEqual([
      [saved],
      null,
      ['The picture could not be removed.'],
    ]);
    await harness.remove();
    expect([control.errors, ask.mock.lastCall]).toEqual([{ preparing: true }, [saved]]);
    answers.next(true);
    expect([await harness.getPictures(), control.value, answers.observed]).toEqual([[], [], false]);
    expect(gone).toMatchObject([{ picture: saved, reason: 'removed' }]);
  });

  it('tells of a replaced picture, and of none that the app took out itself', async () => {
    const { harness, control, gone, transport } = await gallery('[multiple]="false"', saved as never);
    control.setValue({ url: '/8' } as never);
    await harness.pickFiles(picture());
    await transport.uploads.at(-1).succeed({ url: '/9' });
    expect(gone).toMatchObject([{ picture: { url: '/8' }, reason: 'replaced' }]);
  });

  it("refuses by the app's check, and keeps a pick whose check failed", async () => {
    const check = jest.fn().mockResolvedValueOnce('No face.').mockRejectedValueOnce(new Error('503'));
    const { harness, control } = await gallery('[checks]="checks"', [], { checks: [check] });
    await harness.pickFiles(picture());
    expect(await harness.getMessages()).toEqual(['a.png No face.']);
    await harness.pickFiles(picture());
    expect([await harness.getMessages(), control.errors]).toEqual([
      ['The picture could not be checked.'],
      { preparing: true },
    ]);
    await harness.retry();
    expect(control.value).toMatchObject([{ name: 'a.png' }]);
  });

  it('refuses the same content under another name, within a pick and across picks', async () => {
    const { harness, control } = await gallery('[checks]="checks"', [], { checks: [refuseDuplicates] });
    await harness.pickFiles(picture('a.png'), picture('b.png'), picture('a.png', 700));
    expect(await harness.getMessages()).toEqual(['b.png This picture is here already.']);
    await harness.pickFiles(picture('c.png', 700));
    expect([control.value.length, await harness.getMessages()]).toEqual([
      2,
      ['b.png This picture is here already.', 'c.png This picture is here already.'],
    ]);
  });

  it('takes files from a source, and says why a source failed', async () => {
    const pick = jest
      .fn()
      .mockResolvedValueOnce(null)
      .mockResolvedValueOnce([picture()])
      .mockImplementation(failLater);
    const { harness, control } = await gallery('[sources]="sources"', [], {
      sources: [{ label: 'Scan', pick }],
    });
    for (let press = 0; press < 3; press++) await harness.useSource('Scan');
    expect([control.value.length, await harness.getMessages()]).toEqual([
      1,
      ['The picture could not be taken.'],
    ]);
  });

  it('fits a wide logo into a square, which is then what has to be large enough', async () => {
    const { harness, control } = await gallery('allowOverflow aspectRatio="1" [rules]="{ minHeight: 1000 }"');
    await harness.pickFiles(picture('wide.png', 1200), picture('small.png', 900));
    expect([await sizeOf(control.value[0]), control.value.length]).toEqual([[1200, 1200], 1]);
  });

  it('opens the full view, also when read-only', async () => {
    const { harness, loaded } = await gallery('readonly captions="optional"', [{ url: '/8.png' }, saved]);
    const viewer = await harness.openViewer(1);
    expect([await viewer.getName(), await viewer.getCaption(), loaded]).toEqual([
      'Lamp',
      'A lamp',
      expect.arrayContaining(['/7']),
    ]);
    expect(await harness.getCaptions()).toEqual([null, 'A lamp']);
  });

  it("shows the app's templates, whose actions work", async () => {
    const content = `
      <ng-template intakeEmpty>Nothing yet</ng-template>
      <ng-template intakeTile let-picture let-index="index"><i>{{ index }}:{{ picture.record.id }}</i></ng-template>
      <ng-template intakeTileActions let-moveTo="moveTo"><button class="cover" (click)="moveTo(0)">Cover</button></ng-template>`;
    const { harness, control, fixture } = await gallery('', [], {}, content);
    const all = (selector) => [...fixture.nativeElement.querySelectorAll(selector)];
    expect(fixture.nativeElement.textContent).toContain('Nothing yet');
    control.setValue([saved, { id: 8, url: '/8' }]);
    await harness.getPictures();
    all('.cover')[1].click();
    await harness.getPictures();
    expect([all('i').map((badge) => badge.textContent), control.value[0].id]).toEqual([['0:8', '1:7'], 8]);
  });
});
