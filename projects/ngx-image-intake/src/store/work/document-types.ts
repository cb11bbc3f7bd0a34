/* eslint-disable no-control-regex -- file signatures are binary */
import { blobToArrayBuffer } from 'ngx-image-intake/core';

interface DocumentType {
  extension: string;
  type: string;
  signature: RegExp;
}

const ZIP = /^PK\x03\x04/;
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

const KNOWN: DocumentType[] = [
  // Some scanners write a byte order mark or blank lines first.
  { extension: '.pdf', type: 'application/pdf', signature: /^(\xef\xbb\xbf)?[\s\0]*%PDF-/ },
  { extension: '.rtf', type: 'application/rtf', signature: /^\{\\rtf/ },
  { extension: '.zip', type: 'application/zip', signature: ZIP },
  { extension: '.docx', type: `${OFFICE}.wordprocessingml.document`, signature: ZIP },
  { extension: '.xlsx', type: `${OFFICE}.spreadsheetml.sheet`, signature: ZIP },
  { extension: '.pptx', type: `${OFFICE}.presentationml.presentation`, signature: ZIP },
  { extension: '.odt', type: `${OPEN_DOCUMENT}.text`, signature: ZIP },
  { extension: '.ods', type: `${OPEN_DOCUMENT}.spreadsheet`, signature: ZIP },
  { extension: '.odp', type: `${OPEN_DOCUMENT}.presentation`, signature: ZIP },
  { extension: '.doc', type: 'application/msword', signature: COMPOUND_FILE },
  { extension: '.xls', type: 'application/vnd.ms-excel', signature: COMPOUND_FILE },
  { extension: '.ppt', type: 'application/vnd.ms-powerpoint', signature: COMPOUND_FILE },
];

/** The name and type under which a file is sent, or null if `documents` does not allow what it is. */
export async function identifyDocument(
  file: File,
  documents: string,
): Promise<{ name: string; type: string } | null> {
  const head = String.fromCharCode(...new Uint8Array(await blobToArrayBuffer(file.slice(0, 1024))));
  const extension = /\.[a-z][a-z\d]*$/i.exec(file.name)?.[0].toLowerCase() ?? '';
  const tokens = tokensOf(documents);
  const allows = (one: { extension: string; type: string }): boolean =>
    [one.extension, one.type, one.type.replace(/\/.*/, '/*'), '*/*'].some((token) => tokens.includes(token));

  // Several types share a container, and then the name says which of them it is.
  const possible = KNOWN.filter(({ signature }) => signature.test(head));
  const known = possible.length === 1 ? possible[0] : possible.find((one) => one.extension === extension);
  if (known) {
    const stem = file.name.slice(0, file.name.length - extension.length);
    const name = extension === known.extension ? file.name : stem + known.extension;
    return allows(known) ? { name, type: known.type } : null;
  }
  // Windows calls a CSV file an Excel sheet.
  const type = extension === '.csv' ? 'text/csv' : file.type.split(';')[0];
  const isFalse = KNOWN.some((one) => one.extension === extension || one.type === type);
  // A picture that no browser opens, such as a PSD, has to be asked for by its own name.
  const isUnasked = type.startsWith('image/') && !tokens.includes(extension) && !tokens.includes(type);
  return !isFalse && !isUnasked && allows({ extension, type }) ? { name: file.name, type } : null;
}

/** `['PDF', 'CSV']` for `'application/pdf,.csv'`. */
export function documentFormats(documents: string): string[] {
  const names = tokensOf(documents).map((token) => {
    const name = KNOWN.find(({ type }) => type === token)?.extension ?? token.replace('text/plain', '.txt');
    return name.replace(/\/\*$/, '').replace(/^.*[./]/, '');
  });
  return [...new Set(names)].map((name) => name.toUpperCase());
}

function tokensOf(documents: string): string[] {
  return documents.toLowerCase().match(/[^\s,]+/g) ?? [];
}
