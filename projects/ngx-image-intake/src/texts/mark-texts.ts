/** Texts of the editor's tools for marks and the focal point. Their English loads with those tools. */
export interface MarkTexts {
  /** The name of the list of marks, and of the group of tools. */
  marks?: string;
  toolCrop?: string;
  toolSelect?: string;
  /** Each of these names both a tool and what it makes. */
  markRedaction?: string;
  markArrow?: string;
  markBox?: string;
  markEllipse?: string;
  markPen?: string;
  markText?: string;
  markFocus?: string;
  /** The button that puts a mark in the middle of the view. */
  markAdd?: string;
  /** Shown while a tool has nothing selected. */
  markHint?: string;
  /** Read out with a mark. */
  markKeys?: string;
  markSize?: string;
  markRed?: string;
  markYellow?: string;
  markBlue?: string;
  markWhite?: string;
}
