import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { lastValueFrom, map } from 'rxjs';
import { observeTask } from './observe-task';

it('is cold, works outside the zone and delivers inside', async () => {
  const zone = new NgZone({});
  const task = jest.fn(() => Promise.resolve(NgZone.isInAngularZone()));
  const result = observeTask(zone, task).pipe(map((working) => [working, NgZone.isInAngularZone()]));
  expect(task).not.toHaveBeenCalled();
  expect(await zone.run(() => lastValueFrom(result))).toEqual([false, true]);
});

it('aborts on unsubscribing, but not after its result', async () => {
  const signals = [];
  const result = observeTask(TestBed.inject(NgZone), async (signal) => signals.push(signal));
  result.subscribe().unsubscribe();
  await lastValueFrom(result);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});
