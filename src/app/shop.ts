import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import type { ImageEdit } from 'ngx-image-intake';
import { multipart } from 'ngx-image-intake/upload';
import { catchError, firstValueFrom, of, throwError, type Observable } from 'rxjs';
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

  load(): Observable<{ photos: Photo[] }> {
    return this.http
      .get<{ photos: Photo[] }>(PRODUCT, { headers })
      .pipe(
        catchError((error: HttpErrorResponse) =>
          error.status === 404 ? of({ photos: [] }) : throwError(() => error),
        ),
      );
  }

  /** Saves the product, and only then deletes the files of `gone` that it no longer names. */
  async save(photos: Photo[], gone: Photo[]): Promise<void> {
    await firstValueFrom(this.http.put(PRODUCT, { photos }, { headers }));
    const inUse = new Set(photos.flatMap(urlsOf));
    const unused = [...new Set(gone.flatMap(urlsOf))].filter((url) => !inUse.has(url));
    await Promise.allSettled(unused.map((url) => firstValueFrom(this.http.delete(url, { headers }))));
  }
}

function urlsOf({ url, thumbnailUrl, originalUrl }: Photo): string[] {
  return [url, thumbnailUrl ?? [], originalUrl ?? []].flat();
}
