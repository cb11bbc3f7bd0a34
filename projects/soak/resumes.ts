import type { IncomingMessage } from 'node:http';
import { header } from '../server/http';

/** Tells from the requests when an upload goes on from the middle of its file. */
export class Resumes {
  /** By the path of a tus upload: the offset that the server has just told. */
  private readonly offsets = new Map<string, string | undefined>();
  /** By the id of an S3 multipart upload: how often each part has been sent. */
  private readonly uploads = new Map<string, Map<string, number>>();

  constructor(private readonly resumed: () => void) {}

  asked(request: IncomingMessage, { pathname, searchParams }: URL): void {
    if (request.method === 'PATCH') {
      const offset = header(request, 'upload-offset');
      if (Number(offset) > 0 && offset === this.offsets.get(pathname)) this.resumed();
      this.offsets.delete(pathname);
    }
    const [id, part] = [searchParams.get('uploadId'), searchParams.get('partNumber')];
    if (!id || !part) return;
    const tries = this.uploads.get(id) ?? new Map<string, number>();
    const count = (tries.get(part) ?? 0) + 1;
    this.uploads.set(id, tries.set(part, count));
  }

  answered({ pathname, searchParams }: URL, answer: IncomingMessage): void {
    // Only the answer to a HEAD has the length.
    if (header(answer, 'upload-length')) this.offsets.set(pathname, header(answer, 'upload-offset'));
    const tries = this.uploads.get(searchParams.get('uploadId') ?? '');
    if (!tries || answer.statusCode !== 200) return;
    // An upload that started over would have sent all of its parts as often.
    const count = tries.get(searchParams.get('partNumber') ?? '') ?? 0;
    if ([...tries.values()].some((other) => other < count)) this.resumed();
  }
}
