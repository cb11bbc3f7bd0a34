import { IntakeError } from '../errors/intake-error';
import { chooserAccept } from './chooser-accept';
import type { ChooseOptions } from './pick-result';

/** Opens the chooser at once, and gives what was chosen, unchecked. A dismissal or an abort gives no files. */
export async function openChooser(options: ChooseOptions): Promise<File[]> {
  const { rules, capture, folder = false, multiple = folder, signal } = options;
  signal?.throwIfAborted();
  // A browser would ignore the call, and never send an event.
  if (navigator.userActivation?.isActive === false) {
    throw new IntakeError('invalid-options', 'A chooser opens only after a click or a key press.', {
      key: 'error.setup',
    });
  }
  const input = document.createElement('input');
  input.type = 'file';
  input.hidden = true;
  input.multiple = multiple;
  input.webkitdirectory = folder;
  input.accept = chooserAccept(options.accept ?? rules?.accept ?? (rules || capture ? 'image/*' : ''));
  if (capture) input.setAttribute('capture', capture);

  await new Promise<void>((resolve) => {
    const close = (event: Event): void => {
      event.stopPropagation();
      signal?.removeEventListener('abort', close);
      input.remove();
      resolve();
    };
    input.addEventListener('change', close);
    input.addEventListener('cancel', close);
    signal?.addEventListener('abort', close);
    // Safari on iOS sends no events to an input outside the document. A click in the body would close menus.
    input.addEventListener('click', (event) => event.stopPropagation());
    document.documentElement.append(input);
    input.click();
  });
  return Array.from(input.files ?? []);
}
