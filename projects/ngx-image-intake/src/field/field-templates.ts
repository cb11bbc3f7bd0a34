import { Directive, TemplateRef, inject, input } from '@angular/core';
import type { PictureAdapter } from 'ngx-image-intake/core';
import type { FieldPicture } from '../store/field-picture';

export interface EmptyContext {
  /** Whether files are being dragged over the field. */
  dragOver: boolean;
  readonly: boolean;
}

/** A tile's picture, and what can be done with it. The field keeps the focus, and announces the result. */
export interface TileContext<T = unknown> {
  $implicit: FieldPicture<T>;
  index: number;
  count: number;
  /** True while the field is disabled or read-only. Only `view` works then. */
  locked: boolean;
  moveTo(index: number): void;
  edit(): void;
  remove(): void;
  view(): void;
}

/** Marks what an empty field shows inside its button. */
@Directive({ selector: 'ng-template[intakeEmpty]' })
export class IntakeEmpty {
  readonly template = inject<TemplateRef<EmptyContext>>(TemplateRef);

  static ngTemplateContextGuard(_empty: IntakeEmpty, _context: unknown): _context is EmptyContext {
    return true;
  }
}

/** Marks what to lay over each tile's picture, such as a badge. */
@Directive({ selector: 'ng-template[intakeTile]' })
export class IntakeTile<T = unknown> {
  /** The field's adapter, only to give the context its type. */
  readonly intakeTile = input<Pick<PictureAdapter<T>, 'read'> | ''>();
  readonly template = inject<TemplateRef<TileContext<T>>>(TemplateRef);

  static ngTemplateContextGuard<T>(_tile: IntakeTile<T>, _context: unknown): _context is TileContext<T> {
    return true;
  }
}

/** Marks the app's own buttons, which come under each tile's. */
@Directive({ selector: 'ng-template[intakeTileActions]' })
export class IntakeTileActions<T = unknown> {
  /** The field's adapter, only to give the context its type. */
  readonly intakeTileActions = input<Pick<PictureAdapter<T>, 'read'> | ''>();
  readonly template = inject<TemplateRef<TileContext<T>>>(TemplateRef);

  static ngTemplateContextGuard<T>(
    _actions: IntakeTileActions<T>,
    _context: unknown,
  ): _context is TileContext<T> {
    return true;
  }
}
