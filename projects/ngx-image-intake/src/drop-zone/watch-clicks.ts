import type { Listen } from '../zone/inject-listen';
import { isModal, pathWithin } from './page-layers';

/** Calls `choose` for each click on `host` that opens no chooser by other means, and for Enter and Space on it. */
export function watchClicks(
  listen: Listen,
  host: HTMLElement,
  enabled: () => boolean,
  choose: () => void,
): void {
  // A button that opens a chooser itself clicks a file input, and does so before its own click gets here.
  let opened = false;
  listen(
    host.ownerDocument,
    'click',
    (event) => {
      opened = (event.composedPath()[0] as HTMLInputElement).type === 'file';
    },
    true,
  );

  listen(host, 'click', (event) => {
    const hasOwnJob = pathWithin(host, event).some(
      (element) => element.matches('a[href],input,select,textarea,label,summary,dialog') || isModal(element),
    );
    if (!enabled() || opened || hasOwnJob || event.defaultPrevented) return;
    // A label around the zone would open its input's chooser too.
    event.preventDefault();
    choose();
  });
  listen(host, 'keydown', (event) => {
    // A button makes a click of these keys by itself.
    if (!enabled() || event.target !== host || host.matches('button') || !['Enter', ' '].includes(event.key))
      return;
    event.preventDefault();
    choose();
  });
}
