import { isDataURL } from '../convert/parse-data-url';
import { dataURLToBlob } from '../convert/to-blob';
import { IntakeError } from '../errors/intake-error';
import type { IntakeLimits } from '../errors/limits';
import { makeFile } from '../files/files';
import { toRealBlob } from '../files/to-real-blob';
import type { ReadFile } from '../pick/read-file';
import { checkCount } from './check-count';
import { checkFile } from './check-file';
import type { ImageRules, RuleViolation } from './image-rules';
import { withoutNulls, type WithNulls } from './with-nulls';

type Item = Blob | string | ReadFile<string | ArrayBuffer>;

/** What a form can hold for pictures: files, data URLs, files that were read on pick, and URLs of stored pictures. */
export type ImageValue = Item | readonly Item[] | null | undefined;

/** A form error. `kind` is a broken rule's name, or `image` for a file that is not a valid picture. */
export interface ImageValueError extends Partial<Pick<RuleViolation, 'limit' | 'actual' | 'key' | 'params'>> {
  kind: string;
  message: string;
  /** Why the file is not a valid picture. */
  code?: IntakeError['code'];
  /** The file's place in the value. An error about their number has none. */
  index?: number;
}

function itemsOfValue(value: ImageValue): Item[] {
  if (!value) return [];
  return typeof value === 'object' && 'length' in value ? Array.from(value) : [value];
}

/** The errors in the number of a value's pictures. */
export function checkValueCount(value: ImageValue, rules: WithNulls<ImageRules>): ImageValueError[] {
  return checkCount(itemsOfValue(value).length, rules).map(({ rule, ...facts }) => ({
    kind: rule,
    ...facts,
  }));
}

/** The errors in a value's pictures. One that is stored at a URL is not fetched, and passes. */
export async function checkValueFiles(
  value: ImageValue,
  rules: WithNulls<ImageRules>,
  { limits = {}, signal }: { limits?: WithNulls<IntakeLimits>; signal?: AbortSignal },
): Promise<ImageValueError[]> {
  const options = { limits: withoutNulls<IntakeLimits>(limits), signal };
  const errors: ImageValueError[] = [];
  for (const [index, item] of itemsOfValue(value).entries()) {
    try {
      const file = toBlob(item);
      const violations = file
        ? await checkFile(await toRealBlob(file, signal), withoutNulls<ImageRules>(rules), options)
        : [];
      errors.push(...violations.map(({ rule, ...facts }) => ({ kind: rule, ...facts, index })));
    } catch (error) {
      if (!(error instanceof IntakeError)) throw error;
      const { code, message, key, params } = error;
      errors.push({ kind: 'image', code, message, key, params, index });
    }
  }
  return errors;
}

/** Whether a value holds anything that `checkValueFiles` would open. */
export function holdsFiles(value: ImageValue): boolean {
  return itemsOfValue(value).some((item) => item && (typeof item !== 'string' || isDataURL(item)));
}

function toBlob(item: Item): Blob | undefined {
  if (typeof item === 'string') return isDataURL(item) ? dataURLToBlob(item) : undefined;
  if (!item || !('content' in item)) return item;
  const { name, type, content } = item;
  return makeFile([toBlob(typeof content === 'string' ? content : '') ?? content], name, { type });
}
