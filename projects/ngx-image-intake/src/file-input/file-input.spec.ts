import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeFileInput } from './file-input';

@Component({
  imports: [IntakeFileInput, ReactiveFormsModule],
  template: `
    @if (shown()) {
      <input type="file" [formControl]="control" [readAs]="readAs()" (change)="seen = control.value" />
    }
  `,
})
class Host {
  control = new FormControl(null);
  shown = signal(true);
  readAs = signal(null);
  seen;
}

const file = new File(['abc'], 'a.txt', { type: 'text/plain' });

function pick(readAs) {
  const fixture = TestBed.createComponent(Host);
  fixture.componentInstance.readAs.set(readAs);
  fixture.detectChanges();
  const input = fixture.nativeElement.querySelector('input');
  Object.defineProperty(input, 'files', { value: [file] });
  input.dispatchEvent(new Event('change'));
  return { fixture, host: fixture.componentInstance };
}

it("sets the value before the app's own change handler runs", () => {
  expect(pick(null).host.seen).toBe(file);
});

it('keeps the app unstable until the file is read', async () => {
  const { fixture, host } = pick('dataURL');
  expect(host.control.errors).toEqual({ reading: true });
  await fixture.whenStable();
  expect(host.control.value).toEqual({
    name: 'a.txt',
    type: 'text/plain',
    size: 3,
    content: 'data:text/plain;base64,YWJj',
  });
  expect(host.control.valid).toBe(true);
});

it.each([
  ['a reset', (host) => host.control.reset()],
  ['disabling', (host) => (host.control.disable(), host.control.enable())],
  ['removing the input', (host) => host.shown.set(false)],
])('%s in mid-read drops the read, and leaves no error', async (_, interrupt) => {
  const { fixture, host } = pick('text');
  interrupt(host);
  fixture.detectChanges();
  // The same pick in another input starts later, so the first read would have ended before this one does.
  const later = pick('text');
  await later.fixture.whenStable();
  expect(later.host.control.value.content).toBe('abc');
  expect([host.control.value, host.control.errors]).toEqual([null, null]);
});
