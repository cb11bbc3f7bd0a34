import { ɵnameInURL as nameInURL } from 'ngx-image-intake/core';
import { settledOf, type Picture } from './picture';
import type { PictureSettings } from './settings';

const DOCUMENT_EXTENSION = /^\.(pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|txt|csv|zip)$/;

/** Whether it is sent as it is, and has no pixels to show or edit. What the app gave is told by its type or name. */
export function isDocument(picture: Picture, { documents }: PictureSettings): boolean {
  const settled = settledOf(picture);
  if (!settled) return false;
  const isStored = settled.state === 'stored';
  // Of all picks, only a document passes the rules and is not rendered.
  if (!isStored && (settled.making || settled.origin.passed)) return !settled.making;
  if (!documents) return false;
  const type = isStored ? settled.mimeType : settled.parts[0].file.type;
  if (type && !type.endsWith('/octet-stream')) return !type.startsWith('image/');
  const names = isStored ? [settled.name, nameInURL(settled.url)] : [settled.parts[0].file.name];
  return names.some((name) => {
    const extension = /\.\w+$/.exec(name?.toLowerCase() ?? '')?.[0] ?? '.';
    return (
      DOCUMENT_EXTENSION.test(extension) ||
      documents
        .toLowerCase()
        .split(/[\s,]+/)
        .includes(extension)
    );
  });
}
