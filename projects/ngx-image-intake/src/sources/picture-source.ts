import type { ViewContainerRef } from '@angular/core';
import type { IntakeTexts } from '../texts/texts';

/** What a source is told when its button is pressed. */
export interface PictureSourceContext {
  /** Whether the field takes more than one picture. */
  multiple: boolean;
  /** Aborts when the field is disabled or destroyed. */
  signal: AbortSignal;
  /** The field's place in the page, for a source that shows a dialog. Its injector is the field's. */
  viewContainer: ViewContainerRef;
}

/** A place that pictures come from, such as a camera. The field shows a button for it. */
export interface PictureSource {
  /** The button's text. */
  label: string | ((texts: IntakeTexts) => string);
  /** The `d` of an SVG path, drawn as a stroke on a grid of 24. */
  icon?: string;
  /** Gives the files, or null if the user cancelled. A rejection is shown as a refusal. */
  pick(context: PictureSourceContext): Promise<Blob | readonly Blob[] | null>;
}
