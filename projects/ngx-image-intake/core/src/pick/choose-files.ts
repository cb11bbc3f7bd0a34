import { IntakeError } from '../errors/intake-error';
import type { PickOptions, PickResult } from './pick-result';
import { takeFiles } from './take-files';
import { isClutter, sortByName } from './walk-folders';

export interface ChooseOptions extends PickOptions {
  /** Whether several files can be chosen. Default: `false`, or `true` for a folder. */
  multiple?: boolean;
  /** What the chooser offers. Default: the rules' `accept`, or any picture where there are rules. */
  accept?: string;
  /** Opens a phone's front (`user`) or back (`environment`) camera. Other devices show the chooser. */
  capture?: 'user' | 'environment';
  /** Chooses a folder, and gives the files in it. */
  folder?: boolean;
}

/** Opens the file chooser; call it from a click or a key press. Dismissing it gives two empty lists. */
export async function chooseFiles(options: ChooseOptions = {}): Promise<PickResult> {
  const { rules, capture, folder = false, multiple = folder, signal } = options;
  signal?.throwIfAborted();
  // A browser would ignore the call, and never send an event.
  if (navigator.userActivation?.isActive === false) {
    throw new IntakeError('invalid-options', 'A chooser opens only after a click or a key press.');
  }
  const input = document.createElement('input');
  input.type = 'file';
  input.hidden = true;
  input.multiple = multiple;
  input.webkitdirectory = folder;
  input.accept = options.accept ?? rules?.accept ?? (rules || capture ? 'image/*' : '');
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

  const files = Array.from(input.files ?? []);
  return takeFiles(folder ? tidyFolder(files) : files, { ...options, multiple });
}

/** Leaves out and sorts as a dropped folder does. */
function tidyFolder(files: File[]): File[] {
  const kept = files.filter((file) => !file.webkitRelativePath.split('/').slice(1).some(isClutter));
  return sortByName(kept, (file) => file.webkitRelativePath);
}
