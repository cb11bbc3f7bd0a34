import { DestroyRef, Injector, NgZone, afterRenderEffect, inject } from '@angular/core';
import { loadReordering } from './field-code';
import type { Reordering } from './reordering';

export interface ReorderedGallery {
  list(): HTMLElement;
  /** Changes with the tiles. Null while there is nothing to drag. */
  order(): unknown;
  moved(from: number, to: number): void;
}

/** Makes a gallery's tiles draggable, once there are some. If that code does not load, the buttons still work. */
export function injectReordering(gallery: ReorderedGallery): void {
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  let reordering: Reordering | undefined;
  const follow = (): void => {
    const tiles = gallery.list().querySelectorAll<HTMLElement>(':scope > intake-field-tile');
    reordering?.follow(gallery.order() ? Array.from(tiles) : []);
  };
  const start = async (): Promise<void> => {
    const Loaded = await loadReordering();
    if (destroyRef.destroyed) return;
    reordering ??= new Loaded(injector, gallery.list(), (from, to) =>
      zone.run(() => gallery.moved(from, to)),
    );
    follow();
  };
  afterRenderEffect(() => {
    const isWanted = gallery.order();
    if (reordering) follow();
    else if (isWanted) zone.runOutsideAngular(start).catch(() => undefined);
  });
  destroyRef.onDestroy(() => reordering?.dispose());
}
