import type { TestElement } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';

/** A `File` cannot cross to another process, so these work in TestBed only. */
function nativeOf<T extends Element>(element: TestElement): T {
  return TestbedHarnessEnvironment.getNativeElement(element) as T;
}

function setFiles(input: HTMLInputElement, files: File[]): void {
  if (typeof DataTransfer !== 'undefined') {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
    return;
  }
  // jsdom cannot make a FileList. This stand-in lasts until the input is emptied.
  const list = Object.assign([...files], { item: (index: number) => files[index] ?? null });
  const empty = (): void => ['files', 'value'].forEach((key) => Reflect.deleteProperty(input, key));
  Object.defineProperties(input, {
    files: { configurable: true, value: list },
    value: { configurable: true, get: () => `C:\\fakepath\\${files[0].name}`, set: empty },
  });
}

/** Does what a browser does when its chooser closes. No files is a dismissal. */
export function pickFiles(element: TestElement, files: File[]): void {
  const input = nativeOf<HTMLInputElement>(element);
  if (input.disabled) throw new Error('Files cannot be picked: the control is disabled or read-only.');
  if (files.length > 1 && !input.multiple) throw new Error('Only one file can be picked without `multiple`.');
  if (files.length) setFiles(input, files);
  for (const type of files.length ? ['input', 'change'] : ['cancel']) {
    input.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

/** Sends drag or paste events that carry files. */
export function sendFiles(element: TestElement, types: string[], files: File[]): void {
  const transfer = { types: ['Files'], files, items: [], getData: () => '' };
  for (const type of types) {
    const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
    nativeOf(element).dispatchEvent(
      Object.assign(event, { dataTransfer: transfer, clipboardData: transfer }),
    );
  }
}
