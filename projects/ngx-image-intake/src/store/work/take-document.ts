import {
  IntakeError,
  blobToArrayBuffer,
  ɵcheckBytes as checkBytes,
  ɵmakeFile as makeFile,
  ɵrefuseViolations as refuseViolations,
} from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import type { Origin } from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { documentFormats, identifyDocument } from './document-types';
import { findDuplicate, refuseDuplicates } from './refuse-duplicates';

export interface DocumentJob {
  origin: Origin;
  settings: PictureSettings;
  /** The store's other files. */
  others: readonly Blob[];
  signal: AbortSignal;
}

/** Takes a pick that is no picture as it is, if `documents` names its type. */
export async function takeDocument(picked: File, job: DocumentJob): Promise<Outcome> {
  const { rules, checks, documents } = job.settings;
  const identity = await identifyDocument(picked, documents ?? '');
  if (!identity) {
    const formats = documentFormats(documents ?? '');
    const error = new IntakeError('not-an-image', `The file must be a picture or ${formats.join(' or ')}.`, {
      key: 'error.notAccepted',
      params: { formats },
    });
    return { kind: 'refused', refusal: { file: picked, error, violations: [] } };
  }
  const violations = checkBytes(picked, rules);
  // Any other check is promised a picture's size and format.
  const duplicate =
    checks?.includes(refuseDuplicates) && (await findDuplicate(picked, job.others, job.signal));
  if (duplicate) violations.push(duplicate);
  if (violations.length) return { kind: 'refused', refusal: refuseViolations(picked, violations) };

  // A copy, since the picked file may be gone before the submit.
  const bytes = await blobToArrayBuffer(picked);
  const file = makeFile([bytes], identity.name, { type: identity.type, lastModified: picked.lastModified });
  return { kind: 'made', origin: { ...job.origin, original: file, passed: [] }, parts: [{ name: '', file }] };
}
