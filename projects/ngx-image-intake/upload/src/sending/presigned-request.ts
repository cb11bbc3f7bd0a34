import {
  HttpErrorResponse,
  HttpEventType,
  HttpHeaders,
  HttpResponse,
  type HttpEvent,
} from '@angular/common/http';
import { Observable } from 'rxjs';
import type { UploadRequest } from '../transport/transport';

/**
 * Sends a request past `HttpClient`. A bare XMLHttpRequest meets no interceptor,
 * and reports progress even in an app whose `HttpClient` is on fetch.
 */
export function presignedRequest(request: UploadRequest): Observable<HttpEvent<unknown>> {
  return new Observable((subscriber) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    xhr.responseType = request.responseType ?? 'text';
    xhr.withCredentials = !!request.withCredentials;
    for (const [name, value] of Object.entries(request.headers ?? {})) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }) =>
      subscriber.next({ type: HttpEventType.UploadProgress, loaded, total });
    xhr.onloadend = () => {
      const { status, response, responseURL: url } = xhr;
      const reply = { status, url, headers: new HttpHeaders(xhr.getAllResponseHeaders()) };
      if (status >= 200 && status < 300) subscriber.next(new HttpResponse({ ...reply, body: response }));
      else subscriber.error(new HttpErrorResponse({ ...reply, error: response }));
    };
    xhr.send(request.body as XMLHttpRequestBodyInit | undefined);
    return () => {
      xhr.onloadend = null;
      xhr.abort();
    };
  });
}
