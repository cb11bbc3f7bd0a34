import type { IntakeError } from '../errors/intake-error';
import type { IntakeLimits } from '../errors/limits';
import { admitImage } from '../inspect/admit-image';
import { readBytes } from '../read/read-bytes';
import { acceptsOther } from './accept';
import { checkBytes, checkImage } from './check-image';
import type { ImageRules, RuleViolation } from './image-rules';

/** Inspects a file and checks it. Rejects when it is not a valid picture, unless `accept` asks for its kind. */
export function checkFile(
  file: Blob,
  rules: ImageRules,
  options: { limits?: IntakeLimits; signal?: AbortSignal },
): Promise<RuleViolation[]> {
  return admitImage(file, options).then(
    (info) => checkImage(file, info, rules),
    async (error: IntakeError) => {
      // A file that vanished can report a size of 0. Reading it tells the two apart.
      if (error?.code === 'empty-file') await readBytes(file, options.signal);
      const isOther = ['not-an-image', 'empty-file', 'unsupported-format'].includes(error?.code);
      if (isOther && acceptsOther(rules.accept ?? '', file)) return checkBytes(file, rules);
      throw error;
    },
  );
}
