import { DragDrop, type DragRef, type DropListRef } from '@angular/cdk/drag-drop';
import type { Injector } from '@angular/core';

/**
 * Lets the user drag a gallery's tiles. It uses the CDK without its directives, which would join the app's
 * `cdkDropListGroup`, and take the app's drag settings.
 */
export class Reordering {
  /** Deprecated, but the functions that replace it are missing from CDK 20 and 21.0. */
  private readonly dragDrop: DragDrop;
  private readonly list: DropListRef;
  private readonly drags = new Map<HTMLElement, DragRef>();

  constructor(injector: Injector, element: HTMLElement, moved: (from: number, to: number) => void) {
    this.dragDrop = injector.get(DragDrop);
    this.list = this.dragDrop.createDropList(element).withOrientation('mixed');
    this.list.beforeStarted.subscribe(() => {
      this.list.withDirection(getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr');
      this.list.withScrollableParents(scrollingAncestors(element));
    });
    this.list.dropped.subscribe(({ previousIndex, currentIndex }) => moved(previousIndex, currentIndex));
  }

  /** Call after the tiles have been rendered. None makes the gallery stand still. */
  follow(tiles: HTMLElement[]): void {
    for (const [tile, drag] of this.drags) {
      if (tiles.includes(tile)) continue;
      this.drags.delete(tile);
      drag.dispose();
      tile.classList.remove('intake-draggable');
    }
    const drags = tiles.map((tile) => this.drags.get(tile) ?? this.dragFor(tile));
    this.list.withItems(drags);
  }

  dispose(): void {
    this.follow([]);
    this.list.dispose();
  }

  private dragFor(tile: HTMLElement): DragRef {
    const handle = tile.querySelector('.intake-picture') as HTMLElement;
    const drag = this.dragDrop.createDrag(tile).withHandles([handle]).withPreviewContainer('parent');
    drag.dragStartDelay = { touch: 300, mouse: 0 };
    drag.previewClass = 'intake-dragged';
    // A draggable of the app's that holds the field would be picked up too.
    const keepInside = (event: Event): void => {
      if (this.drags.has(tile) && handle.contains(event.target as Node)) event.stopPropagation();
    };
    for (const type of ['mousedown', 'touchstart'])
      tile.addEventListener(type, keepInside, { passive: true });
    tile.classList.add('intake-draggable');
    this.drags.set(tile, drag);
    return drag;
  }
}

function scrollingAncestors(element: HTMLElement): HTMLElement[] {
  const found: HTMLElement[] = [];
  const { body } = element.ownerDocument;
  for (let parent = shownIn(element); parent && parent !== body; parent = shownIn(parent)) {
    if (/auto|scroll/.test(getComputedStyle(parent).overflowY)) found.push(parent);
  }
  return found;
}

/** The parent on the screen. A web component, such as `ion-content`, may scroll inside its shadow root. */
function shownIn(element: HTMLElement): HTMLElement | undefined {
  return (
    element.assignedSlot ??
    element.parentElement ??
    ((element.parentNode as ShadowRoot | null)?.host as HTMLElement)
  );
}
