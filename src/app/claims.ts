import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Injectable, inject, signal } from '@angular/core';
import type { ImageDetails, MarkedEdit, RemovedPicture } from 'ngx-image-intake';
import { Subject, catchError, firstValueFrom, of, retry, throwError, type Observable } from 'rxjs';

export interface Evidence {
  url: string;
  name: string;
  caption?: string;
  /** The whole photo, with its redactions and no other marks. */
  originalUrl?: string;
  edit?: MarkedEdit;
  details?: ImageDetails;
}

export interface ClaimItem {
  id: string;
  what: string;
  photos: Evidence[];
}

const CLAIM = '/api/products/claim';
const UNSAVED = 'unsaved-claim';
const UNUSED = 'unused-claim-files';

function unusedFiles(): string[] {
  return JSON.parse(sessionStorage.getItem(UNUSED) ?? '[]');
}

/** Loads and autosaves the demo's claim. What the server has yet to confirm waits in the tab's own storage. */
@Injectable({ providedIn: 'root' })
export class Claims {
  private readonly http = inject(HttpClient);
  readonly isSaving = signal(false);
  /** The server's answer to each save. */
  readonly saved = new Subject<ClaimItem[]>();

  async load(): Promise<ClaimItem[]> {
    const unsaved = sessionStorage.getItem(UNSAVED);
    if (unsaved) {
      void this.send();
      return JSON.parse(unsaved);
    }
    const orNew = (error: HttpErrorResponse): Observable<ClaimItem[]> =>
      error.status === 404 ? of([]) : throwError(() => error);
    return firstValueFrom(this.http.get<ClaimItem[]>(CLAIM).pipe(catchError(orNew), retry({ delay: 2000 })));
  }

  /** A photo that is still on its way is a `File`, and stays out. The draft has it. */
  save(items: { id: string; what: string; photos: (Evidence | File)[] }[]): void {
    const finished = items.map((item) => ({
      ...item,
      photos: item.photos.filter((one) => !(one instanceof File)),
    }));
    sessionStorage.setItem(UNSAVED, JSON.stringify(finished));
    void this.send();
  }

  /** Notes the files of a photo that has left the claim. They are deleted once the claim is saved without them. */
  discard({ picture: { url, originalUrl }, reason }: RemovedPicture<Evidence>): void {
    // After an edit, the new photo needs the same original. After a redaction, the reason is `replaced`.
    const urls = reason === 'edited' || !originalUrl ? [url] : [url, originalUrl];
    sessionStorage.setItem(UNUSED, JSON.stringify([...unusedFiles(), ...urls]));
  }

  private async deleteUnused(saved: ClaimItem[]): Promise<void> {
    const inUse = saved.flatMap(({ photos }) => photos.flatMap(({ url, originalUrl }) => [url, originalUrl]));
    const ifGone = (error: HttpErrorResponse): Observable<null> =>
      error.status === 404 ? of(null) : throwError(() => error);
    for (const url of unusedFiles().filter((one) => !inUse.includes(one))) {
      await firstValueFrom(this.http.delete(url).pipe(catchError(ifGone), retry({ delay: 2000 })));
      sessionStorage.setItem(UNUSED, JSON.stringify(unusedFiles().filter((other) => other !== url)));
    }
  }

  /** One request at a time, so that the server never ends up with an older claim. */
  private async send(): Promise<void> {
    if (this.isSaving()) return;
    this.isSaving.set(true);
    for (let unsaved; (unsaved = sessionStorage.getItem(UNSAVED));) {
      const request = this.http.put<ClaimItem[]>(CLAIM, JSON.parse(unsaved));
      const answer = await firstValueFrom(request.pipe(retry({ delay: 2000 })));
      if (sessionStorage.getItem(UNSAVED) === unsaved) sessionStorage.removeItem(UNSAVED);
      this.saved.next(answer);
      await this.deleteUnused(answer);
    }
    this.isSaving.set(false);
  }
}
