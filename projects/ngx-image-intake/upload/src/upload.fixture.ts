import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { UploadService } from './upload-service';

export const file = (name = 'a.jpg', size = 1000) =>
  new File([new Uint8Array(size)], name, { type: 'image/jpeg' });

/** Lets promises settle, and moves the faked clock. */
export const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);

export function setUp(...features) {
  TestBed.configureTestingModule({ providers: [provideHttpClient(...features), provideHttpClientTesting()] });
  const service = TestBed.inject(UploadService);
  return {
    service,
    http: TestBed.inject(HttpTestingController),
    /** Subscribes to an upload, and keeps what it tells. */
    watch(transport, blob = file()) {
      const seen = { events: [], error: undefined, complete: false };
      const subscription = service.upload(blob, transport).subscribe({
        next: (event) => seen.events.push(event),
        error: (error) => (seen.error = error),
        complete: () => (seen.complete = true),
      });
      return Object.assign(seen, { subscription });
    },
  };
}

export function useFakeClock() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });
}
