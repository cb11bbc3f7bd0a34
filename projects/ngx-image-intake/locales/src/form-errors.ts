import type { IntakeMessage } from 'ngx-image-intake/core';
import type { LocaleMessages } from './locale';

/** A sentence for each of a form's errors, given by their names or, as Signal Forms does, in a list. */
export function wordFormErrors(
  errors: object | null,
  messages: LocaleMessages,
  translate: (message: IntakeMessage) => string,
): string[] {
  // These have no key of their own.
  const byKind = new Map([
    ['required', messages.required],
    ['preparing', messages.working],
    ['uploading', messages.uploading],
    ['uploadFailed', translate({ key: 'error.uploadFailed', message: '' })],
    ['captionRequired', messages.captionRequired],
  ]);
  const entries: [string, unknown][] = Array.isArray(errors)
    ? errors.map((error: { kind: string }) => [error.kind, error])
    : Object.entries(errors ?? {});

  return entries.flatMap(([kind, error]) => {
    // Signal Forms keeps an accessor's error in `context`.
    const { context } = (error ?? {}) as { context?: unknown };
    const told = [error, context].find(hasMessage);
    return told ? translate(told) : (byKind.get(kind) ?? []);
  });
}

function hasMessage(error: unknown): error is IntakeMessage {
  return typeof (error as Partial<IntakeMessage> | null | undefined)?.message === 'string';
}
