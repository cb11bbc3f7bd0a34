import { makeFile } from '../files/files';
import type { ImageFormat, ImageInfo } from '../inspect/image-info';
import type { OutputOptions } from './options';

export const JPEG = 'image/jpeg';
export const PNG = 'image/png';
export const WEBP = 'image/webp';
/** The formats that never lose detail, and so become PNG. */
export const GRAPHIC_FORMATS: readonly ImageFormat[] = ['png', 'gif', 'bmp', 'ico', 'svg'];

export function askedType({ type }: OutputOptions): string | undefined {
  return type?.toLowerCase().replace('/jpg', '/jpeg');
}

/** The type to write, then the one to fall back on where the browser cannot write it. */
export function outputTypes(info: ImageInfo, options: OutputOptions): string[] {
  const { format } = info;
  const clear = (info.alpha || options.shape === 'circle') && !options.background;
  const fallback = clear || GRAPHIC_FORMATS.includes(format) ? PNG : JPEG;
  return [askedType(options) ?? (format === 'webp' ? info.type : fallback), fallback];
}

/** Makes a File whose name, type and bytes agree. */
export function outputFile(bytes: Blob, type: string, name: string): File {
  const extension = type === JPEG ? 'jpg' : type.slice('image/'.length);
  const [, stem, old = ''] = /^(.*?)(?:\.([a-z][a-z\d]{1,3}))?$/is.exec(name) ?? [];
  const agrees = old.toLowerCase().replace('jpeg', 'jpg') === extension;
  return makeFile([bytes], agrees ? name : `${stem || 'image'}.${extension}`, { type });
}
