import { LiveAnnouncer } from '@angular/cdk/a11y';
import { DOCUMENT, Injector, afterNextRender, inject } from '@angular/core';

/** Gives a function that speaks to a screen reader. */
export function injectAnnouncer(): (text: string) => void {
  const injector = inject(Injector);
  const document = inject(DOCUMENT);
  let announcer: LiveAnnouncer | undefined;
  afterNextRender(() => {
    announcer = injector.get(LiveAnnouncer);
    // The CDK leaves its element visible unless the app has imported the CDK's stylesheet.
    for (const { style } of Array.from(
      document.querySelectorAll<HTMLElement>('.cdk-live-announcer-element'),
    )) {
      style.cssText =
        'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    }
  });
  return (text) => void announcer?.announce(text);
}
