import { DestroyRef, Injector, NgZone, afterRenderEffect, inject } from '@angular/core';
import { loadReordering } from './field-code';
import type { Reordering, ReorderingHost } from './reordering';

export interface ReorderedGallery extends ReorderingHost {
  /** Changes with the tiles. It is null while there is nothing to drag, and undefined during a drag. */
  order(): unknown;
}

/** Makes a gallery's tiles draggable, once there are some. If that code does not load, the buttons still work. */
export function injectReordering(gallery: ReorderedGallery): void {
  const injector = inject(Injector);
  const zone = inject(NgZone);
  const destroyRef = inject(DestroyRef);
  let reordering: Reordering | undefined;
  const follow = (): void => {
    if (gallery.order() === undefined) return;
    const tiles = gallery.list().querySelectorAll<HTMLElement>(':scope > intake-field-tile');
    zone.runOutsideAngular(() => reordering?.follow(gallery.order() ? Array.from(tiles) : []));
  };
  const start = async (): Promise<void> => {
    const Loaded = await loadReordering();
    if (destroyRef.destroyed) return;
    reordering ??= new Loaded(injector, gallery);
    follow();
  };
  afterRenderEffect(() => {
    const isWanted = gallery.order();
    if (reordering) follow();
    else if (isWanted) zone.runOutsideAngular(start).catch(() => undefined);
  });
  destroyRef.onDestroy(() => reordering?.dispose());
}
