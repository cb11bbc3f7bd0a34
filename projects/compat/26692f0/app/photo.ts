import type { ImageEdit, PictureAdapter } from 'ngx-image-intake';

/** The app's own record of a picture. */
export interface Photo {
  url: string;
  name: string;
  thumbnailUrl?: string;
  originalUrl?: string;
  edit?: ImageEdit;
  alt?: string;
  views?: number;
}

export interface Stored {
  url: string;
}

export const urlOf = ({ url }: Stored): string => url;

export const adapter: PictureAdapter<Photo, Stored> = {
  read: (photo) => ({
    source: photo.url,
    name: photo.name,
    thumbnail: photo.thumbnailUrl,
    caption: photo.alt,
    original: photo.originalUrl,
    edit: photo.edit,
  }),
  create: ({ file, response, renditions, edit }, previous) => ({
    name: file.name,
    ...previous,
    url: response.url,
    thumbnailUrl: renditions['thumbnail']?.response.url,
    originalUrl: renditions['original']?.response.url ?? previous?.originalUrl,
    edit,
  }),
  withCaption: (photo, alt) => ({ ...photo, alt }),
};

/** A record of a picture that the server had before the page opened. */
export function storedPhoto(name: string): Photo {
  return { url: `/stored/${name}.png`, name: `${name}.png`, alt: `The ${name}`, views: 7 };
}
