import type { IntakeTexts } from 'ngx-image-intake';
import type { IntakeMessage } from 'ngx-image-intake/core';
import type { CATALOGUE } from './catalogue';
import type { LATER_MESSAGES } from './later-messages';

export interface IntakeLanguage {
  /** The BCP 47 tag, for `Intl` and for a `lang` attribute. */
  tag: string;
  /** What the language calls itself. */
  name: string;
  direction: 'ltr' | 'rtl';
}

/** A sentence for each plural category that the language has. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type Sentences<Keys extends string> = {
  readonly [Key in Keys]: Key extends 'added' | 'moved' | 'moreRefused' | 'position' | `${string}.${string}`
    ? string | PluralForms
    : string;
};

type LaterKey = keyof typeof LATER_MESSAGES;

/** A pack's sentences, with `{name}` for each parameter. An optional one that is left out is worded in English. */
export type LocaleMessages = Sentences<Exclude<keyof typeof CATALOGUE, LaterKey>> &
  Partial<Sentences<LaterKey>>;

/** Every text in one language, for `provideImageIntake({ texts })`. */
export interface IntakeLocale extends Required<IntakeTexts> {
  readonly language: IntakeLanguage;
  readonly messages: LocaleMessages;
  /** Words an error or a violation. One without a known key keeps its `message`. */
  translate(message: IntakeMessage): string;
  /** Words a control's `errors`, or a signal form's `errors()`. An error of your own needs a `message` to be listed. */
  translateErrors(errors: object | null): string[];
}
