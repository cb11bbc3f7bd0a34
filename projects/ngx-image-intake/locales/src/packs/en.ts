import { CATALOGUE } from '../catalogue';
import { defineLocale } from '../define-locale';

export const en = /* @__PURE__ */ defineLocale({ tag: 'en', name: 'English', direction: 'ltr' }, CATALOGUE);
