import { provideHttpClient, withInterceptors, withRequestsMadeViaParent } from '@angular/common/http';
import { EnvironmentInjector, createEnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { catchError, throwError } from 'rxjs';
import { UploadService, multipart } from './public-api';
import { file, pass, setUp, useFakeClock } from './upload.fixture';

useFakeClock();

const route = (providers, parent = TestBed.inject(EnvironmentInjector)) =>
  createEnvironmentInjector(providers, parent);
const ownClient = (interceptor = (request, next) => next(request.clone({ setHeaders: { Route: 'yes' } }))) =>
  provideHttpClient(withInterceptors([interceptor]), withRequestsMadeViaParent());

describe('UploadService on a route', () => {
  it("has the route's HttpClient, also on the routes under it", () => {
    const { service, http } = setUp();
    const admin = route([ownClient()]);
    for (const each of [route([], admin).get(UploadService), service]) {
      each.upload(file(), multipart({ url: '/up' })).subscribe();
    }
    expect(http.match('/up').map(({ request }) => request.headers.get('Route'))).toEqual(['yes', null]);
  });

  it("is the app's own where the route has no HttpClient", () => {
    const { service } = setUp();
    expect(route([]).get(UploadService)).toBe(service);
  });

  it('is the test double that the app provided', () => {
    const double = {};
    TestBed.configureTestingModule({ providers: [{ provide: UploadService, useValue: double }] });
    expect(route([ownClient()]).get(UploadService)).toBe(double);
  });

  it("sees a refusal beneath the route's interceptors and the app's", async () => {
    const hide = (request, next) =>
      next(request).pipe(catchError(() => throwError(() => new Error('Sorry'))));
    const { http } = setUp(withInterceptors([hide]));
    const service = route([ownClient(hide)]).get(UploadService);
    const item = service.createQueue(multipart({ url: '/up' })).add(file());
    http.expectOne('/up').flush('', { status: 413, statusText: 'Too large' });
    await pass();
    expect(item.error()).toMatchObject({ code: 'upload-refused', status: 413 });
  });
});
