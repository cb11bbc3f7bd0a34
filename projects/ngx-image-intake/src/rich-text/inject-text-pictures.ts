import { DestroyRef, NgZone, effect, inject, signal, untracked, type Signal } from '@angular/core';
import type { FormControl, ValidationErrors } from '@angular/forms';
import { takeFiles, type FieldTransport } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import { wordRefusal } from '../field/word-refusal';
import { injectPictureStore } from '../store/inject-picture-store';
import type { PictureStore, PictureStoreOptions } from '../store/picture-store';
import { injectTexts } from '../texts/inject-texts';
import { PlaceholderStyles } from './placeholder-styles';
import { Placeholders, type Placeholder } from './placeholders';
import { localSources, savedHtml } from './saved-html';

export interface TextPicturesOptions<R = unknown> extends Pick<
  PictureStoreOptions<unknown, R>,
  'rules' | 'checks' | 'transforms' | 'output'
> {
  /** Gets the HTML to save, and is invalid until each of its pictures is stored. */
  control: FormControl<string> | FormControl<string | null>;
  transport: FieldTransport<R>;
  /** Gives the `src` for the saved HTML. */
  storedUrl: (response: R) => string;
}

/** The pictures in a rich-text editor. */
export interface TextPictures<R = unknown> {
  /** Joins an editor. `show` sets its content: at once, and whenever the app writes to the control. */
  connect(editor: Element, show: (html: string) => void): void;
  /** Gives the `src` with which to insert a file. The upload starts once that is in the text. */
  placeholderFor(file: Blob): string;
  /** Takes the editor's HTML. Call it after each edit. */
  changed(html: string): void;
  /** Why pictures of the text have failed or were refused, in the app's language. */
  readonly problems: Signal<readonly string[]>;
  /** For `progress()`, `retry()` and the events. The text decides which pictures it has. */
  readonly store: PictureStore<unknown, R>;
}

/**
 * Uploads the pictures that are pasted or dropped into a rich-text editor, and gives a control the editor's HTML with
 * their stored URLs. It lives as long as the component or service that calls this. docs/rich-text.md has recipes for
 * Quill and TipTap.
 *
 * @example
 * readonly pictures = injectTextPictures({ control: this.body, transport, storedUrl: ({ url }) => url });
 */
export function injectTextPictures<R = unknown>(options: TextPicturesOptions<R>): TextPictures<R> {
  const { control: given, ...settings } = options;
  const control = given as FormControl<string | null>;
  const store = injectPictureStore<unknown, R>({ ...settings, multiple: true });
  const [zone, texts, destroyRef] = [inject(NgZone), injectTexts(), inject(DestroyRef)];
  const { limits } = inject(INTAKE_CONFIG);
  const problems = signal<readonly string[]>([]);
  const placeholders = new Placeholders(
    store,
    (src, signal) => takeFiles(src.trim(), { limits, signal }),
    () => zone.run(publish),
  );

  /** As the editor has it, with placeholders. */
  let html = '';
  /** What the control was last given, or held when the app last wrote to it. */
  let saved = '';
  let errors: ValidationErrors | null = null;
  let editor: { show(html: string): void; styles: PlaceholderStyles } | undefined;
  const validator = (): ValidationErrors | null => errors;

  function wordProblem({ picture, isLost, refusal }: Placeholder): string[] {
    if (isLost) return [refusal ? wordRefusal(texts(), refusal) : texts().notShown];
    if (picture?.status !== 'failed') return [];
    return [picture.error ? texts().error(picture.error) : texts().uploadCancelled];
  }

  function errorsOf(list: Placeholder[]): ValidationErrors | null {
    const lost = list.find(({ isLost }) => isLost);
    if (lost) return { pictureRefused: { message: wordProblem(lost)[0] } };
    return list.every(({ url }) => url) ? null : (store.errors() ?? { preparing: true });
  }

  /** Sets the value and the errors together, so that the control is never valid with a picture missing. */
  function publish(): void {
    const list = placeholders.list();
    const before = JSON.stringify(errors);
    errors = errorsOf(list);
    saved = savedHtml(html, new Map(list.flatMap(({ src, url }) => (url ? [[src, url]] : []))));
    problems.set([...new Set(list.flatMap(wordProblem))]);
    editor?.styles.show(list);
    control.addValidators(validator);
    if (saved !== (control.value ?? '')) control.setValue(saved);
    else if (JSON.stringify(errors) !== before) control.updateValueAndValidity();
  }

  function take(next: string): void {
    html = next;
    placeholders.follow(localSources(html));
  }

  /** Until there is an editor, as on a server, the value is left as it is. */
  function showInEditor(): void {
    if (!editor) return;
    take(html);
    editor.show(html);
    publish();
  }

  control.registerOnChange((value: string | null) => {
    // An autosave that writes back what it was given must not take the placeholders away.
    if ((value ?? '') === saved) return;
    // What was unfinished at the end is missing from the value, so the control stays invalid until its next one.
    if (destroyRef.destroyed) return control.removeValidators(validator);
    saved = html = value ?? '';
    untracked(showInEditor);
  });
  saved = html = control.value ?? '';
  effect(() => {
    for (const read of [store.pictures, store.refusals, store.errors, texts]) read();
    if (editor) untracked(publish);
  });
  destroyRef.onDestroy(() => {
    placeholders.dispose();
    editor?.styles.dispose();
  });

  return {
    store,
    problems: problems.asReadonly(),
    placeholderFor: (file) => placeholders.create(file),
    connect: (element, show) => {
      editor?.styles.dispose();
      editor = { show, styles: new PlaceholderStyles(element) };
      zone.run(showInEditor);
    },
    changed: (next) =>
      zone.run(() => {
        control.markAsDirty();
        take(next);
        publish();
      }),
  };
}
