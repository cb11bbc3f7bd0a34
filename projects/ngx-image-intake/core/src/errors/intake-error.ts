import type { MessageParams } from '../messages/message';

/** Why something failed. `docs/errors.md` gives each code's cause and cure. */
export type IntakeErrorCode =
  // Reading and converting
  | 'file-unreadable'
  | 'file-too-large'
  | 'invalid-base64'
  | 'invalid-data-url'
  | 'invalid-text'
  | 'invalid-json'
  | 'fetch-failed'
  | 'cors-blocked'
  // Picking
  | 'too-many-files'
  | 'folder-too-deep'
  | 'rules-violated'
  // Pictures
  | 'empty-file'
  | 'not-an-image'
  | 'truncated-image'
  | 'corrupt-image'
  | 'too-many-pixels'
  | 'unsupported-format'
  // Rendering
  | 'invalid-options'
  | 'output-too-large'
  | 'canvas-blocked'
  | 'render-failed'
  // Uploading
  | 'upload-network'
  | 'upload-stalled'
  | 'upload-failed'
  | 'upload-refused';

/** Facts about a failure, for an app that words its own message. */
export interface IntakeErrorDetails {
  /** The error underneath. */
  cause?: unknown;
  /** The file's format, where the failure is about it. */
  format?: string;
  /** The limit that was passed. */
  limit?: number;
  /** The value that passed the limit. */
  actual?: number;
  /** The HTTP status of the server's answer. */
  status?: number;
  /** The body of the server's answer. */
  body?: unknown;
  /** Names the message in every language, such as `error.emptyFile`. `docs/languages.md` has more. */
  key?: string;
  /** The values in the message. */
  params?: MessageParams;
}

/** The one kind of error that the library fails with. An abort is no failure: it rejects with the signal's reason. */
export class IntakeError extends Error implements IntakeErrorDetails {
  override readonly name = 'IntakeError';
  readonly code: IntakeErrorCode;
  declare readonly format?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
  declare readonly status?: number;
  declare readonly body?: unknown;
  declare readonly key?: string;
  declare readonly params?: MessageParams;

  constructor(code: IntakeErrorCode, message: string, details?: IntakeErrorDetails) {
    super(message);
    this.code = code;
    Object.assign(this, details);
  }
}

/** Passes an `IntakeError` on, and wraps anything else in one. */
export function asIntakeError(
  cause: unknown,
  code: IntakeErrorCode,
  message: string,
  key?: string,
): IntakeError {
  return cause instanceof IntakeError ? cause : new IntakeError(code, message, { cause, key });
}
