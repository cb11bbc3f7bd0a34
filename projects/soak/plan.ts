import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { chance, noise } from './chance';
import { makeDrawnPicture } from './drawn-picture';
import { LONGEST_SIDE } from './page-api';

export const KINDS = ['multipart', 'raw', 'base64', 'tus', 's3-put', 's3-post', 's3-multipart'];
export const RESUMABLE = ['tus', 's3-multipart'];

const FORM_SIZE = 50;
/** In pixels. As noise, the large one takes 5.9 MB: two tus chunks, or two S3 parts. */
const [TINY, LARGE] = [8, LONGEST_SIDE];
const DRAWN_EVERY = 10;

export type Upset = 'reload' | 'restart' | 'leave' | 'return';

/** One form, from the pick to the submit. */
export interface FormPlan {
  kind: string;
  /** One without a `side` is a JPEG that the field has to draw. */
  pictures: { name: string; side?: number }[];
  /** What happens once the server has `after` of the pictures, in order. */
  upsets: { after: number; upset: Upset }[];
  /** Whether no reload comes from here on. */
  onLastPage: boolean;
}

export interface Picture {
  name: string;
  bytes: Buffer;
  /** Of what the server should get. For a picture that is drawn, only the server's copy can tell. */
  sha256?: string;
}

/** The forms after the first `shareWithReloads` stay on one page, where a leak can show. */
export function planForms(count: number, seed: string, shareWithReloads: number): FormPlan[] {
  const random = chance(`${seed} forms`);
  const below = (limit: number): number => Math.floor(random() * limit);
  const total = Math.ceil(count / FORM_SIZE);
  const firstKind = below(KINDS.length);

  return Array.from({ length: total }, (_, index) => {
    const kind = KINDS[(firstKind + index) % KINDS.length];
    const size = Math.min(FORM_SIZE, count - index * FORM_SIZE);
    const largeAt = RESUMABLE.includes(kind) ? below(size) : -1;
    const pictures = Array.from({ length: size }, (_, at) => {
      const name = `${seed}-${index}-${at}`;
      if (at !== largeAt && at % DRAWN_EVERY === 0) return { name: `${name}.jpg` };
      return { name: `${name}.png`, side: at === largeAt ? LARGE : TINY };
    });

    const onLastPage = index >= total * shareWithReloads;
    const wanted: Upset[] = onLastPage ? [] : ['reload'];
    if (random() < 0.25) wanted.push('restart');
    if (random() < 0.5) wanted.push('leave', 'return');
    // Not before the first picture has arrived: only then is the draft sure to have the pick.
    const upsets = wanted.map((upset) => ({ after: 1 + below(size - 1), upset }));
    // The large picture is likely to be on its way then.
    if (!onLastPage && largeAt > 0) upsets.push({ after: largeAt, upset: 'reload' });
    return { kind, pictures, upsets: upsets.sort((a, b) => a.after - b.after), onLastPage };
  });
}

/** A PNG of noise has no metadata to lose, so the field sends these very bytes. */
export async function makePicture({ name, side }: FormPlan['pictures'][number]): Promise<Picture> {
  if (!side) return { name, bytes: await makeDrawnPicture(name) };
  const raw = { width: side, height: side, channels: 3 } as const;
  const bytes = await sharp(noise(name, side * side * 3), { raw })
    .png({ compressionLevel: 0 })
    .toBuffer();
  return { name, bytes, sha256: createHash('sha256').update(bytes).digest('hex') };
}
