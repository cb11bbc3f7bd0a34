import { FormControl } from '@angular/forms';
import { IntakeDropZoneHarness, IntakeFileInputHarness, createTestImage } from '../public-api';
import { inBothKindsOfApp, mount } from './mount.fixture';

const large = createTestImage({ name: 'large.png' });
const small = createTestImage({ name: 'small.png', width: 20 });

inBothKindsOfApp(() => {
  describe('the file input', () => {
    async function input(attributes = '') {
      const state = { control: new FormControl(null), refused: jest.fn() };
      const template = `<input type="file" [formControl]="control" (filesRefused)="refused($event)" ${attributes}>`;
      return { ...state, ...(await mount(IntakeFileInputHarness, template, state)) };
    }

    it('takes the same file again after a reset', async () => {
      const { harness, control, fixture } = await input();
      await harness.pickFiles(large);
      expect(control.value).toBe(large);
      control.reset();
      expect(fixture.nativeElement.querySelector('input').files).toHaveLength(0);
      await harness.pickFiles(large);
      expect(control.value).toBe(large);
    });

    it('changes nothing on a dismissal, and is touched on blur', async () => {
      const { harness, control } = await input();
      await harness.pickFiles();
      expect([control.value, control.dirty, control.touched]).toEqual([null, false, false]);
      await harness.blur();
      expect(control.touched).toBe(true);
    });

    it('keeps a file that breaks a rule out of the value', async () => {
      const { harness, control, refused } = await input('multiple [rules]="{ minWidth: 100 }"');
      await harness.pickFiles(small, large);
      expect(control.value.map(({ name }) => name)).toEqual(['large.png']);
      expect(refused.mock.calls[0][0][0].violations).toMatchObject([{ rule: 'minWidth', actual: 20 }]);
    });

    it('refuses what a person could not do', async () => {
      const { harness, control } = await input();
      await expect(harness.pickFiles(small, large)).rejects.toThrow('multiple');
      control.disable();
      expect(await harness.isDisabled()).toBe(true);
      await expect(harness.pickFiles(large)).rejects.toThrow('disabled');
    });
  });

  describe('the drop zone', () => {
    async function zone(attributes = '') {
      const names = [];
      const state = { add: (files) => names.push(...files.map(({ name }) => name)) };
      const template = `<div intakeDropZone (filesDropped)="add($event)" ${attributes}></div>`;
      return { names, ...(await mount(IntakeDropZoneHarness, template, state)) };
    }

    it('is highlighted while files are over it', async () => {
      const { harness } = await zone();
      await harness.dragEnter();
      expect(await harness.isDragOver()).toBe(true);
      await harness.dragLeave();
      expect(await harness.isDragOver()).toBe(false);
    });

    it('emits the dropped and pasted files that pass', async () => {
      const { harness, names } = await zone('pasteScope="focus" [rules]="{ minWidth: 100 }"');
      await harness.dropFiles(small, large);
      await harness.pasteFiles(large, small);
      expect(names).toEqual(['large.png', 'large.png']);
    });

    it('takes nothing when disabled', async () => {
      const { harness, names } = await zone('dropDisabled pasteScope="page"');
      await harness.dropFiles(large);
      await harness.pasteFiles(large);
      expect(names).toEqual([]);
    });
  });

  it("finds the app's own inputs and zones, and not the field's", async () => {
    const template = `<intake-image-field /><div intakeDropZone class="zone"><input type="file" hidden id="own"></div>`;
    const { loader } = await mount(IntakeDropZoneHarness, template);
    expect(await loader.getAllHarnesses(IntakeDropZoneHarness)).toHaveLength(1);
    expect(await loader.getAllHarnesses(IntakeFileInputHarness)).toHaveLength(1);
    expect(await loader.hasHarness(IntakeFileInputHarness.with({ selector: '#own' }))).toBe(true);
  });
});
