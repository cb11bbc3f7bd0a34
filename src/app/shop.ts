import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import type { ImageEdit } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';
import { catchError, firstValueFrom, of, tap, throwError, type Observable } from 'rxjs';
import type { StoredFile } from './transports';

/** A product's picture, as the shop's server keeps it. */
export interface Photo {
  id: string;
  url: string;
  thumbnailUrl?: string;
  originalUrl?: string;
  edit?: ImageEdit;
  name: string;
  alt: string;
}

interface Product {
  /** Goes up by one with each save, so that the server can refuse one that started from an older product. */
  revision?: number;
  photos: Photo[];
}

const PRODUCT = '/api/products/lamp';
// An app would add this in an interceptor.
const headers = { Authorization: 'Bearer demo-token' };

/** The demo's shop, whose pictures need a token. */
@Injectable({ providedIn: 'root' })
export class Shop {
  private readonly http = inject(HttpClient);
  readonly transport = multipart<StoredFile>({ url: '/api/private/pictures', headers });
  readonly loadPicture = (url: string): Observable<Blob> =>
    this.http.get(url, { headers, responseType: 'blob' });
  private known: Product = { photos: [] };

  load(): Observable<Product> {
    return this.http.get<Product>(PRODUCT, { headers }).pipe(
      catchError((error: HttpErrorResponse) =>
        error.status === 404 ? of({ photos: [] }) : throwError(() => error),
      ),
      tap((product) => (this.known = product)),
    );
  }

  /**
   * Saves the product, and only then deletes the files of `gone` that it no longer names. If another tab has saved
   * meanwhile, it saves nothing, and gives the way to merge that tab's changes.
   */
  async save(photos: Photo[], gone: Photo[]): Promise<((mine: Photo[]) => Photo[]) | undefined> {
    const before = this.known;
    const product = { revision: (before.revision ?? 0) + 1, photos };
    try {
      await firstValueFrom(this.http.put(PRODUCT, product, { headers }));
    } catch (error) {
      if ((error as HttpErrorResponse).status !== 409) throw error;
      const theirs = await firstValueFrom(this.load());
      return (mine) => merge(before.photos, mine, theirs.photos);
    }
    this.known = product;
    const inUse = new Set(photos.flatMap(urlsOf));
    const unused = [...new Set(gone.flatMap(urlsOf))].filter((url) => !inUse.has(url));
    await Promise.allSettled(unused.map((url) => firstValueFrom(this.http.delete(url, { headers }))));
    return undefined;
  }
}

/** What the other tab removed, changed or added counts, since the files that it replaced are gone. */
function merge(before: Photo[], mine: Photo[], theirs: Photo[]): Photo[] {
  const find = (photos: Photo[], { id }: Photo): Photo | undefined => photos.find((photo) => photo.id === id);
  const kept = mine.flatMap((photo) => {
    const [old, latest] = [find(before, photo), find(theirs, photo)];
    return JSON.stringify(old) === JSON.stringify(latest) ? photo : (latest ?? []);
  });
  return [...kept, ...theirs.filter((photo) => !find(before, photo) && !find(mine, photo))];
}

function urlsOf({ url, thumbnailUrl, originalUrl }: Photo): string[] {
  return [url, thumbnailUrl ?? [], originalUrl ?? []].flat();
}
