import { ɵscaleBytes as scaleBytes, type MessageParams } from 'ngx-image-intake/core';
import type { IntakeLanguage, PluralForms } from './locale';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
const DIGITS = { maximumFractionDigits: 2 };
/** The blocks of the scripts that run from right to left, and the controls that change the direction. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefc]/;

export function formatNumber({ tag }: IntakeLanguage, value: number): string {
  // A width of 1200 is written without a separator.
  return value.toLocaleString(tag, { ...DIGITS, useGrouping: Math.abs(value) >= 10_000 });
}

function formatSize({ tag }: IntakeLanguage, name: 'bytes' | 'limitBytes', params: MessageParams): string {
  const { limitBytes, bytes = limitBytes } = params;
  const [size, limit] = scaleBytes(Number(bytes), Number(limitBytes));
  const { value, power } = name === 'bytes' ? size : limit;
  return value.toLocaleString(tag, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
  });
}

/** Lets a file name keep its own direction. Where all runs from left to right, it adds no unseen characters. */
function isolate({ direction }: IntakeLanguage, text: string): string {
  return direction === 'rtl' || RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}

function formatParam(language: IntakeLanguage, name: string, params: MessageParams): string {
  const value = params[name];
  if (name === 'bytes' || name === 'limitBytes') return formatSize(language, name, params);
  if (name === 'action') return String(value);
  if (typeof value === 'number') return formatNumber(language, value);
  if (typeof value === 'string') return isolate(language, value);
  const items = (value ?? []).map((item) => isolate(language, item));
  return new Intl.ListFormat(language.tag, { type: 'disjunction' }).format(items);
}

function chooseForm({ tag }: IntakeLanguage, forms: PluralForms, { count, limit }: MessageParams): string {
  return forms[new Intl.PluralRules(tag, DIGITS).select(Number(count ?? limit))] ?? forms.other;
}

export function formatMessage(
  language: IntakeLanguage,
  entry: string | PluralForms,
  params: MessageParams,
): string {
  const sentence = typeof entry === 'string' ? entry : chooseForm(language, entry, params);
  return sentence.replace(/\{(\w+)\}/g, (_, name: string) => formatParam(language, name, params));
}
