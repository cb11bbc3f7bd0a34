// The lab page's globals. `intake` holds the entry points that need no Angular.
import * as core from 'ngx-image-intake/core';
import * as heic from 'ngx-image-intake/heic';
import * as tiff from 'ngx-image-intake/tiff';

/** Fetches `/corpus/…` or `/scratch/…` as a File. */
async function load(path, type = '') {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`No ${path}`);
  return new File([await response.arrayBuffer()], path.split('/').pop(), { type });
}

Object.assign(globalThis, { intake: { ...core, ...heic, ...tiff }, load });
