import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { form, readonly } from '@angular/forms/signals';
import { Subject } from 'rxjs';
import { fakeTransport } from 'ngx-image-intake/testing';
import { appStore, inBothKindsOfApp, picture } from '../../testing/src/harnesses/mount.fixture';
import { UPLOADS, wizard } from './wizard.fixture';

const GALLERY = 'multiple [formControl]="control"';
const STORE = '[store]="store"';
const SQUARES = 'aspectRatio="1" [output]="{ width: 100 }"';

inBothKindsOfApp(() => {
  describe('a read-only review step', () => {
    describe.each([STORE, ''])('with the attributes "%s"', (store) => {
      it("lets a store's upload go on, and shows its result", async () => {
        const { harness, control, to, goTo, gone, ...page } = await wizard([
          `${GALLERY} ${STORE} ${SQUARES} ${UPLOADS}`,
          `${GALLERY} ${store} readonly`,
        ]);
        await harness.pickFiles(picture('a.png'), picture('b.png'));
        await to.uploads[0].succeed({ url: '/a' });
        const review = await goTo(1);
        expect([control.errors, page.store.unfinished()]).toEqual([{ uploading: true }, true]);
        await to.uploads[1].succeed({ url: '/b' });
        expect([control.value, control.valid, page.store.unfinished()]).toEqual([['/a', '/b'], true, false]);
        expect(await review.getPictures()).toHaveLength(2);

        await (await goTo(0)).pickFiles(picture('c.png'));
        await to.uploads[2].succeed({ url: '/c' });
        expect([control.value, to.uploads.length, gone]).toEqual([['/a', '/b', '/c'], 3, []]);
      });

      it('does so in a signal form', async () => {
        const step = signal(0);
        const profile = TestBed.runInInjectionContext(() =>
          form(signal({ photo: null }), ({ photo }) => readonly(photo, () => step() === 1)),
        );
        const bound = '[formField]="profile.photo"';
        const { harness, to, goTo } = await wizard(
          [`${bound} ${STORE} ${SQUARES} ${UPLOADS}`, `${bound} ${store}`],
          { profile, step },
        );
        await harness.pickFiles(picture());
        await goTo(1);
        expect(profile.photo().errors()).toMatchObject([{ kind: 'uploading' }]);
        await to.uploads[0].succeed({ url: '/a' });
        expect([profile().value(), profile().valid()]).toEqual([{ photo: '/a' }, true]);
      });
    });

    it('lets the upload of the field before it go on', async () => {
      const { harness, control, to, goTo } = await wizard([`${GALLERY} ${UPLOADS}`, `${GALLERY} readonly`]);
      await harness.pickFiles(picture());
      await goTo(1);
      expect(control.errors).toEqual({ uploading: true });
      await to.uploads[0].succeed({ url: '/a' });
      expect([control.value, control.valid, to.uploads.length]).toEqual([['/a'], true, 1]);
    });

    it('does not render a file again under its own settings', async () => {
      const { harness, control, goTo } = await wizard([`${GALLERY} ${SQUARES}`, `${GALLERY} readonly`]);
      await harness.pickFiles(picture());
      const [made] = control.value;
      await goTo(1);
      expect([control.value[0] === made, control.valid]).toEqual([true, true]);
    });

    it("gives an ngModel the store's result, and the app's outputs wait for the step that has them", async () => {
      const [model, heard] = [signal(null), []];
      const { harness, to, goTo, store } = await wizard(
        [
          `name="photo" [(ngModel)]="model" ${STORE} ${UPLOADS} (uploaded)="heard.push($event.response)"`,
          `name="review" [(ngModel)]="model" ${STORE} readonly`,
        ],
        { model, heard },
      );
      await harness.pickFiles(picture());
      await goTo(2);
      await to.uploads[0].succeed({ url: '/a' });
      expect([model().name, store.unfinished()]).toEqual(['a.png', true]);
      await goTo(1);
      expect([model(), store.unfinished(), heard]).toEqual(['/a', false, []]);
      await goTo(0);
      expect([model(), heard]).toEqual(['/a', [{ url: '/a' }]]);
    });
  });

  it.each(['[formControl]="row().photos"', 'formControlName="photos"'])(
    'keeps each row of a master and detail with its own store and transport, under %s',
    async (binding) => {
      const rows = [0, 1].map(() => {
        const photos = new FormControl([]);
        return { photos, group: new FormGroup({ photos }), store: appStore(), to: fakeTransport() };
      });
      const [row, [first, second]] = [signal(rows[0]), rows];
      const { harness, settle } = await wizard(
        [`multiple ${binding} [store]="row().store" [transport]="row().to" [storedUrl]="urlOf"`],
        { row, group: () => row().group },
      );
      await harness.pickFiles(picture());
      row.set(second);
      await settle();
      expect([first.photos.errors, first.to.uploads[0].aborted]).toEqual([{ uploading: true }, false]);
      await first.to.uploads[0].fail();
      first.store.retry();
      await settle();
      await first.to.uploads[1].succeed({ url: '/a' });
      expect([first.photos.value, second.photos.value, second.to.uploads]).toEqual([['/a'], [], []]);
    },
  );

  it("does not give one ngModel's picture to another that shares its store", async () => {
    const [front, back] = [signal(null), signal(null)];
    const { harness, goTo } = await wizard(
      [`name="front" [(ngModel)]="front" editOnPick ${STORE}`, `name="back" [(ngModel)]="back" ${STORE}`],
      { front, back },
    );
    await harness.pickFiles(picture());
    const other = await goTo(1);
    expect([await other.getPictures(), await other.getEditor(), back()]).toEqual([[], null, null]);
  });

  it.each([
    [true, ['/b', '/c']],
    [false, ['/a', '/b', '/c']],
  ])('takes the answer %s to a removal that an earlier field asked about', async (allowed, value) => {
    const answer = new Subject();
    const ask = jest.fn(() => answer);
    const { harness, control, to, goTo, gone, settle } = await wizard(
      [`${GALLERY} [beforeRemove]="ask" ${UPLOADS}`],
      { control: new FormControl(['/a', '/b']), ask },
    );
    await harness.remove(0);
    await goTo(1);
    await (await goTo(0)).pickFiles(picture());
    await to.uploads[0].succeed({ url: '/c' });
    expect(control.errors).toEqual({ preparing: true });
    answer.next(allowed);
    await settle();
    expect([control.value, control.valid, ask.mock.calls.length]).toEqual([value, true, 1]);
    expect(gone.map((one) => one.picture)).toEqual(allowed ? ['/a'] : []);
  });

  it('makes a new control with an unsent file invalid at once', async () => {
    const group = new FormGroup({ photos: new FormControl([]) });
    const { harness } = await wizard([`multiple formControlName="photos" ${UPLOADS}`], {
      group: () => group,
    });
    await harness.pickFiles(picture());
    group.setControl('photos', new FormControl(group.value.photos));
    expect([group.controls.photos.errors, group.valid]).toEqual([{ uploading: true }, false]);
  });

  it('gives an ngModel that updates on blur the URL for its file, without a blur', async () => {
    const model = signal(null);
    const { harness, to, field } = await wizard(
      [`name="photo" [(ngModel)]="model" [ngModelOptions]="{ updateOn: 'blur' }" ${UPLOADS}`],
      { model },
    );
    await harness.pickFiles(picture());
    field().nativeElement.querySelector('[data-action=remove]').focus();
    await to.uploads[0].succeed({ url: '/a' });
    expect(model()).toBe('/a');
  });

  it('lets a group with an async validator say that it is valid again', async () => {
    const control = new FormControl(['/a']);
    const group = new FormGroup({ control }, { asyncValidators: async () => null });
    const statuses = [];
    const { harness, settle } = await wizard([`${GALLERY} [loadStored]="load"`], { control });
    group.statusChanges.subscribe((status) => statuses.push(status));
    await harness.openEditor();
    await harness.cancelEditor();
    await settle();
    expect([statuses[0], statuses.at(-1)]).toEqual(['INVALID', 'VALID']);
  });
});
