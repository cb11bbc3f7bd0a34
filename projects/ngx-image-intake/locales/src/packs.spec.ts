/** @jest-environment node */
import { readFileSync, readdirSync } from 'node:fs';
import { CATALOGUE } from './catalogue';
import type { IntakeLocale, PluralForms } from './locale';
import * as entryPoint from './public-api';

type Entry = string | PluralForms;

const packs = Object.entries(entryPoint).filter(([, value]) => typeof value === 'object') as [
  string,
  IntakeLocale,
][];
const english: Record<string, Entry> = CATALOGUE;

/** Entries that a language rightly shares with English. Any entry of one word may be shared without being listed. */
const LIKE_ENGLISH = ['actionOn', 'cameraNumber', 'zoomIn', 'zoomOut'];
const MOST_SHARED = 12;

const formsOf = (entry: Entry) => (typeof entry === 'string' ? { other: entry } : entry);
const paramsOf = (text: string) => [...new Set(text.match(/\{[^}]*\}?|\}/g))].sort();
const numberOf = (key: string) =>
  paramsOf(formsOf(english[key]).other).find((name) => name === '{count}' || name === '{limit}');

it('exports each file in packs/, under its tag in camel case', () => {
  const files = readdirSync(`${__dirname}/packs`).sort();
  expect(packs.map(([, { language }]) => `${language.tag}.ts`).sort()).toEqual(files);
  expect(packs.map(([name]) => name)).toEqual(
    packs.map(([, { language }]) => language.tag.replace(/-/g, '')),
  );
  expect(new Set(packs.map(([, { language }]) => language.name)).size).toBe(files.length);
});

describe.each(packs)('%s', (name, { language, messages }) => {
  const entries = Object.entries<Entry>(messages);
  const rules = new Intl.PluralRules(language.tag);

  it('has a tag that Intl knows, and the direction of its script', () => {
    expect(Intl.getCanonicalLocales(language.tag)).toEqual([language.tag]);
    expect(Intl.PluralRules.supportedLocalesOf(language.tag)).toHaveLength(1);
    expect(language.direction).toBe(/[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(messages.choose) ? 'rtl' : 'ltr');
  });

  it('can be dropped by a bundler', () => {
    expect(readFileSync(`${__dirname}/packs/${language.tag}.ts`, 'utf8')).toContain(
      `export const ${name} = /* @__PURE__ */ defineLocale(`,
    );
  });

  it('has every key, and no empty text', () => {
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort());
    const texts = entries.flatMap(([, entry]) => Object.values(formsOf(entry)));
    expect(texts.filter((text) => !text || text !== text.trim())).toEqual([]);
  });

  it('has every plural form of its language', () => {
    const categories = [...rules.resolvedOptions().pluralCategories].sort();
    for (const [key, entry] of entries) {
      if (typeof entry === 'string' && typeof english[key] === 'string') continue;
      expect({ key, hasNumber: !!numberOf(key), forms: Object.keys(formsOf(entry)).sort() }).toEqual({
        key,
        hasNumber: true,
        forms: categories,
      });
    }
  });

  it('has exactly the parameters of the catalogue', () => {
    const categories = Array.from({ length: 200 }, (_, at) => rules.select(at + 1));
    for (const [key, entry] of entries) {
      for (const [form, text] of Object.entries(formsOf(entry))) {
        // A form for one number alone may spell it out. Russian's `one` also serves 21, so it may not.
        const maySpell =
          ['zero', 'one', 'two'].includes(form) && categories.filter((one) => one === form).length <= 1;
        const needed = (sentence: string) =>
          paramsOf(sentence).filter((param) => !maySpell || param !== numberOf(key));
        expect({ key, form, params: needed(text) }).toEqual({
          key,
          form,
          params: needed(formsOf(english[key]).other),
        });
      }
    }
  });

  if (language.tag === 'en') return;

  it('has nothing left in English', () => {
    const shared = entries
      .filter(([key, entry]) =>
        Object.values(formsOf(entry)).some((text) => Object.values(formsOf(english[key])).includes(text)),
      )
      .map(([key]) => key);
    expect(
      shared.filter((key) => !LIKE_ENGLISH.includes(key) && formsOf(english[key]).other.includes(' ')),
    ).toEqual([]);
    expect(shared.slice(MOST_SHARED)).toEqual([]);
  });
});
