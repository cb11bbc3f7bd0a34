import { focusedIn } from './hold-keys';

const THEME = 'accent on-accent error border fill radius stage on-stage shade surface on-surface';
const INHERITED = ['color-scheme', 'direction', 'font-family', 'font-size'];

function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The top layer escapes an ancestor's clip and transform, but not its `display: none` or a fieldset's `disabled`. */
function isUsable(dialog: HTMLDialogElement): boolean {
  const isDrawn = dialog.checkVisibility?.() ?? dialog.getClientRects().length > 0;
  return isDrawn && dialog.matches(':modal') && !dialog.closest('fieldset[disabled]');
}

/** Pins what the dialog inherits from its field, before it moves away from there. */
function keepTheme(dialog: HTMLDialogElement): void {
  const style = getComputedStyle(dialog);
  for (const name of [...INHERITED, ...THEME.split(' ').map((key) => `--intake-${key}`)]) {
    dialog.style.setProperty(name, style.getPropertyValue(name));
  }
}

function show(dialog: HTMLDialogElement): void {
  const { body } = dialog.ownerDocument;
  if (!dialog.isConnected) body.append(dialog);
  dialog.close();
  dialog.showModal();
  for (let parent; !isUsable(dialog) && (parent = parentOf(dialog)) && parent !== body;) {
    keepTheme(dialog);
    dialog.close();
    parent.after(dialog);
    dialog.showModal();
  }
}

/**
 * Shows a dialog as a modal. It makes the page inert, so it must never be out of reach itself:
 * where its place is hidden or disabled, now or later, it moves out to the nearest one that is not.
 */
export function keepShown(dialog: HTMLDialogElement, signal: AbortSignal): void {
  // jsdom has the element, and none of its methods.
  if (!dialog.showModal) return dialog.setAttribute('open', '');
  show(dialog);
  const check = (): void => {
    if (!dialog.open || isUsable(dialog)) return;
    const focused = focusedIn(dialog.ownerDocument);
    show(dialog);
    focused?.focus({ preventScroll: true });
  };
  const [sizes, changes] = [new ResizeObserver(check), new MutationObserver(check)];
  sizes.observe(dialog);
  for (const root of [dialog.ownerDocument, dialog.getRootNode()]) {
    changes.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'open', 'hidden'],
    });
  }
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    changes.disconnect();
    dialog.close();
  });
}
