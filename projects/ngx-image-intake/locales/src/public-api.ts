export { defineLocale } from './define-locale';
export type { IntakeLanguage, IntakeLocale, LocaleMessages, PluralForms } from './locale';

export * from './western-europe';
export * from './eastern-europe';
export * from './asia-and-africa';
