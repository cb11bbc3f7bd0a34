import { DragDrop, DragDropRegistry, type DragRef, type DropListRef } from '@angular/cdk/drag-drop';
import type { Injector } from '@angular/core';
import { keepClicksOnTheirTile, type Step } from './repeat-clicks';
import { animateTiles } from './tile-motion';

export interface ReorderingHost {
  list(): HTMLElement;
  /** A drag has begun. The tiles must stay as they are until `dropped`. */
  lifted(): void;
  /** After Escape, `to` is `from`. */
  dropped(from: number, to: number): void;
  /** Gives the way to move the picture at an index by one place, wherever it is by then. */
  stepper(index: number, step: Step): () => void;
}

/**
 * Lets the user drag a gallery's tiles. It uses the CDK without its directives, which would join the app's
 * `cdkDropListGroup`, and take the app's drag settings.
 */
export class Reordering {
  /** Deprecated, but the functions that replace it are missing from CDK 20 and 21.0. */
  private readonly dragDrop: DragDrop;
  private readonly registry: DragDropRegistry;
  private readonly list: DropListRef;
  private readonly drags = new Map<HTMLElement, DragRef>();
  private readonly stops: (() => void)[];
  private isCancelled = false;

  constructor(injector: Injector, host: ReorderingHost) {
    const element = host.list();
    this.dragDrop = injector.get(DragDrop);
    this.registry = injector.get(DragDropRegistry);
    this.stops = [animateTiles(element), keepClicksOnTheirTile(element, host.stepper)];
    this.list = this.dragDrop.createDropList(element).withOrientation('mixed');
    this.list.beforeStarted.subscribe(() => {
      this.list.withDirection(getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr');
      this.list.withScrollableParents(scrollingAncestors(element));
      this.isCancelled = false;
      addEventListener('keydown', this.cancelOnEscape, true);
      host.lifted();
    });
    this.list.dropped.subscribe(({ previousIndex, currentIndex }) => {
      removeEventListener('keydown', this.cancelOnEscape, true);
      host.dropped(previousIndex, this.isCancelled ? previousIndex : currentIndex);
    });
  }

  /** Call after the tiles have been rendered, and never during a drag. None makes the gallery stand still. */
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
    removeEventListener('keydown', this.cancelOnEscape, true);
    for (const stop of this.stops) stop();
    this.follow([]);
    this.list.dispose();
  }

  /** The CDK ends a drag only when the pointer is released. A dialog around the field does not hear the key. */
  private readonly cancelOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    this.isCancelled = true;
    this.registry.pointerUp.next(new MouseEvent('mouseup'));
  };

  private dragFor(tile: HTMLElement): DragRef {
    const handles = Array.from(tile.querySelectorAll<HTMLElement>('.intake-box, .intake-name'));
    const drag = this.dragDrop.createDrag(tile).withHandles(handles).withPreviewContainer('parent');
    drag.dragStartDelay = { touch: 300, mouse: 0 };
    drag.previewClass = 'intake-dragged';
    // A draggable of the app's that holds the field would be picked up too.
    const keepInside = (event: Event): void => {
      const isOnHandle = handles.some((handle) => handle.contains(event.target as Node));
      if (this.drags.has(tile) && isOnHandle) event.stopPropagation();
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
