import { formatBytes } from '../errors/format-bytes';
import type { ImageInfo } from '../inspect/image-info';
import { acceptsImage, describeAccept } from './accept';
import { checkBounds } from './check-bounds';
import type { ImageRules, RuleViolation } from './image-rules';
import type { WithNulls } from './with-nulls';

/** Every rule that a picture breaks. `info` comes from `inspectImage`. */
export function checkImage(file: Blob, info: ImageInfo, rules: WithNulls<ImageRules>): RuleViolation[] {
  const { width, height } = info;
  const { accept, aspectRatio, custom = [] } = rules;
  const ratio = width / height;
  const must = `This picture is ${width} × ${height}. It must`;
  // Whole pixels seldom give a ratio exactly.
  const hasRatio = (limit: number): boolean => Math.abs(width - height * limit) < Math.max(1, limit);
  const shape = (bound: string, limit: number): string =>
    `${must} be ${bound} ${Number(limit.toFixed(2))} times as wide as it is high.`;

  const violations: RuleViolation[] = [];
  if (accept && !acceptsImage(accept, info)) {
    const message = `This picture is ${info.format.toUpperCase()}. It must be one of: ${describeAccept(accept)}.`;
    violations.push({ rule: 'accept', limit: accept, actual: info.type, message });
  }
  violations.push(
    ...checkBytes(file, rules),
    ...checkBounds(rules, 'Width', width, (bound, limit) => `${must} be ${bound} ${limit} wide.`),
    ...checkBounds(rules, 'Height', height, (bound, limit) => `${must} be ${bound} ${limit} high.`),
    ...checkBounds(
      rules,
      'Pixels',
      width * height,
      (bound, limit) => `${must} have ${bound} ${limit.toLocaleString('en')} pixels.`,
    ),
    ...checkBounds(rules, 'AspectRatio', ratio, shape, hasRatio),
  );
  if (aspectRatio && !hasRatio(aspectRatio)) {
    const message = aspectRatio === 1 ? `${must} be square.` : shape('exactly', aspectRatio);
    violations.push({ rule: 'aspectRatio', limit: aspectRatio, actual: ratio, message });
  }
  return violations.concat(custom.flatMap((rule) => rule(file, info) ?? []));
}

export function checkBytes({ size }: Blob, rules: WithNulls<ImageRules>): RuleViolation[] {
  return checkBounds(rules, 'Bytes', size, (bound, limit) => {
    // "2 MB. It must be at most 2 MB" would puzzle.
    const write =
      formatBytes(size) === formatBytes(limit) ? (bytes: number) => `${bytes} bytes` : formatBytes;
    return `This file is ${write(size)}. It must be ${bound} ${write(limit)}.`;
  });
}
