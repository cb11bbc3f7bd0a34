import { formatSizes } from '../errors/format-bytes';
import type { ImageInfo } from '../inspect/image-info';
import { describeSize } from '../messages/describe-size';
import type { IntakeMessage } from '../messages/message';
import { acceptsImage, acceptedFormats } from './accept';
import { checkBounds } from './check-bounds';
import type { ImageRules, RuleViolation } from './image-rules';
import type { WithNulls } from './with-nulls';

/** Every rule that a picture breaks. `info` comes from `inspectImage`. */
export function checkImage(file: Blob, info: ImageInfo, rules: WithNulls<ImageRules>): RuleViolation[] {
  const { width, height } = info;
  const { accept, aspectRatio, custom = [] } = rules;
  const ratio = width / height;
  const must = (need: string, limit: number): IntakeMessage => ({
    message: `${describeSize(width, height)} It must ${need}.`,
    params: { width, height, limit },
  });
  // Whole pixels seldom give a ratio exactly.
  const hasRatio = (limit: number): boolean => Math.abs(width - height * limit) < Math.max(1, limit);
  const shape = (bound: string, limit: number): IntakeMessage =>
    must(`be ${bound} ${Number(limit.toFixed(2))} times as wide as it is high`, limit);

  const violations: RuleViolation[] = [];
  if (accept && !acceptsImage(accept, info)) {
    const [format, formats] = [info.format.toUpperCase(), acceptedFormats(accept)];
    const message = `This picture is ${format}. It must be one of: ${formats.join(', ')}.`;
    violations.push({
      rule: 'accept',
      limit: accept,
      actual: info.type,
      message,
      key: 'rule.accept',
      params: { format, formats },
    });
  }
  violations.push(
    ...checkBytes(file, rules),
    ...checkBounds(rules, 'Width', width, (bound, limit) => must(`be ${bound} ${limit} pixels wide`, limit)),
    ...checkBounds(rules, 'Height', height, (bound, limit) =>
      must(`be ${bound} ${limit} pixels high`, limit),
    ),
    ...checkBounds(rules, 'Pixels', width * height, (bound, limit) =>
      must(`have ${bound} ${limit.toLocaleString('en')} pixels`, limit),
    ),
    ...checkBounds(rules, 'AspectRatio', ratio, shape, hasRatio),
  );
  if (aspectRatio && !hasRatio(aspectRatio)) {
    const words =
      aspectRatio === 1
        ? { key: 'rule.square', ...must('be square', 1) }
        : { key: 'rule.aspectRatio', ...shape('exactly', aspectRatio) };
    violations.push({ rule: 'aspectRatio', limit: aspectRatio, actual: ratio, ...words });
  }
  return violations.concat(custom.flatMap((rule) => rule(file, info) ?? []));
}

export function checkBytes({ size: bytes }: Blob, rules: WithNulls<ImageRules>): RuleViolation[] {
  return checkBounds(rules, 'Bytes', bytes, (bound, limitBytes) => {
    const [size, limit] = formatSizes(bytes, limitBytes);
    return { message: `This file is ${size}. It must be ${bound} ${limit}.`, params: { bytes, limitBytes } };
  });
}
