import type { ImageInfo } from '../inspect/image-info';
import type { MessageParams } from '../messages/message';

/** What a picture must be like. Sizes are those of the upright picture, and every bound is inclusive. */
export interface ImageRules {
  /** Types and extensions, as in an input's `accept`: `'image/jpeg, .png'`. A picture is judged by its bytes. */
  accept?: string;
  minBytes?: number;
  maxBytes?: number;
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
  /** The least width × height. */
  minPixels?: number;
  /** The most width × height. */
  maxPixels?: number;
  /** Width ÷ height. Ratios forgive less than one pixel, so 1366 × 768 is 16 / 9. */
  aspectRatio?: number;
  minAspectRatio?: number;
  maxAspectRatio?: number;
  minFiles?: number;
  maxFiles?: number;
  /** The app's own rules. */
  custom?: readonly CustomRule[];
}

/** An app's own rule. It returns a violation, or nothing when the picture passes. */
export type CustomRule = (file: Blob, info: ImageInfo) => RuleViolation | null | undefined;

/** A rule that was not met. */
export interface RuleViolation {
  /** The key in `ImageRules`, or the name that a custom rule gives itself. */
  rule: string;
  /** What the rule asks for. */
  limit: number | string;
  /** What was found. */
  actual: number | string;
  /** The same in English, for the user who chose the file. */
  message: string;
  /** Names the message in every language, such as `rule.minWidth`. A custom rule needs none. */
  key?: string;
  /** The values in the message. */
  params?: MessageParams;
}
