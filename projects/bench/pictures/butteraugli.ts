import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';

/**
 * The 3-norm of butteraugli between a result and the photo at `path`, which libvips' Lanczos-3 brings to the result's size.
 * Lower is truer. It is NaN without `butteraugli_main`, of Debian's libjxl-devtools. It is slow, so scores are kept.
 */
export async function butteraugli(path: string, result: Buffer): Promise<number> {
  const hash = createHash('sha256').update(readFileSync(path)).update(result).digest('hex');
  const [kept, expected, actual] = [`${hash}.txt`, 'expected.png', 'actual.png'].map((name) =>
    join(dirname(path), name),
  );
  if (existsSync(kept)) return Number(readFileSync(kept, 'utf8'));

  const png = { compressionLevel: 0 };
  const { width, height } = await sharp(result).autoOrient().png(png).toFile(actual);
  await sharp(path)
    .autoOrient()
    .resize(width, height, { fit: 'fill', fastShrinkOnLoad: false })
    .png(png)
    .toFile(expected);
  const { stdout } = spawnSync('butteraugli_main', [expected, actual, '--pnorm', '3'], { encoding: 'utf8' });
  const score = /3-norm: (\S+)/.exec(stdout ?? '')?.[1];
  if (score) writeFileSync(kept, score);
  return Number(score);
}
