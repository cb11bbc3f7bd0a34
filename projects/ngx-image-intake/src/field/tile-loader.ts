import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  NgZone,
  PLATFORM_ID,
  PendingTasks,
  effect,
  inject,
  signal,
  untracked,
  type ViewContainerRef,
} from '@angular/core';
import { ɵloadOnNeed as loadOnNeed, type IntakeError } from 'ngx-image-intake/core';
import type { TileHost } from './tile-host';

const loadTiles = /* @__PURE__ */ loadOnNeed(() => import('./field-tiles'), 'FieldTiles');

export interface TilesHost {
  field: TileHost;
  /** Where the tiles go, and where their component does. */
  list(): ViewContainerRef;
  place(): ViewContainerRef;
}

/** Loads a field's tiles when it has something to show, or before. Until then, and on a server, it shows stand-ins. */
export class TileLoader {
  readonly loaded = signal(false);
  readonly error = signal<IntakeError | null>(null);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);

  constructor(private readonly host: TilesHost) {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const pendingTasks = inject(PendingTasks);
    effect(() => {
      if (this.loaded() || !this.isNeeded()) return;
      untracked(() => this.load()).finally(pendingTasks.add());
    });
  }

  isNeeded(): boolean {
    const { list, refusals, offered } = this.host.field.store().signals;
    return list().length + refusals().length + offered() > 0;
  }

  load(): Promise<void> {
    return this.zone.runOutsideAngular(() =>
      loadTiles().then(
        (FieldTiles) => {
          if (this.loaded() || this.destroyRef.destroyed) return;
          const { field, list, place } = this.host;
          this.zone.run(() => {
            const tiles = place().createComponent(FieldTiles);
            tiles.setInput('field', field);
            tiles.setInput('place', list());
            tiles.instance.show();
            this.loaded.set(true);
            field.actions.keepFocus();
          });
        },
        (error: IntakeError) => this.error.set(error),
      ),
    );
  }
}
