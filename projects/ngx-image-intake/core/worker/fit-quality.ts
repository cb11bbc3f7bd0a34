import type { Encoding } from '../src/render/job';

/**
 * The file of the highest quality that is within `maxBytes`, or else that of `minQuality`.
 * It takes at most seven encodes, because the logarithm of a file's size is close to linear in its quality.
 */
export async function fitQuality<File extends { size: number }>(
  encode: (quality: number) => Promise<File>,
  { quality, minQuality, maxBytes }: Omit<Encoding, 'types'>,
): Promise<File> {
  const attempt = async (percent: number): Promise<{ percent: number; file: File }> => ({
    percent,
    file: await encode(percent / 100),
  });
  let over = await attempt(Math.round(quality * 100));
  if (over.file.size <= maxBytes || minQuality >= quality) return over.file;
  let under = await attempt(Math.round(minQuality * 100));

  for (
    let tries = 0;
    tries < 5 && over.percent - under.percent > 1 && under.file.size < maxBytes * 0.98;
    tries++
  ) {
    const share = Math.log(maxBytes / under.file.size) / Math.log(over.file.size / under.file.size);
    // Staying off the ends keeps the search from creeping where the curve bends.
    const step = Math.round((over.percent - under.percent) * Math.min(0.8, Math.max(0.25, share)));
    const next = await attempt(Math.min(over.percent - 1, under.percent + Math.max(1, step)));
    if (next.file.size <= maxBytes) under = next;
    else over = next;
  }
  return under.file;
}
