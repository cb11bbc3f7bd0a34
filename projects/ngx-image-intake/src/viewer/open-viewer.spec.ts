import { signal } from '@angular/core';
import { createTestImage } from 'ngx-image-intake/testing';
import { IntakeImageViewerHarness } from '../../testing/src/harnesses/image-viewer-harness';
import { makePlace } from '../modal/place.fixture';
import { openViewer } from './open-viewer';

const picture = (name, load = async () => createTestImage({ name })) => ({ id: name, name, load });

async function open(list, index = 0) {
  const { place, loader } = makePlace();
  const pictures = signal(list);
  const closed = openViewer({ pictures, index }, place, new AbortController().signal);
  return { pictures, closed, viewer: await loader.getHarness(IntakeImageViewerHarness) };
}

it('goes from picture to picture, and shows each one whole at first', async () => {
  const { viewer, closed } = await open([{ ...picture('a'), caption: '<b>A</b>' }, picture('b')], 7);
  expect([await viewer.getName(), await viewer.getState()]).toEqual(['b', 'shown']);
  await expect(viewer.click('next')).rejects.toThrow('does not offer');
  await viewer.click('zoomIn');
  expect(await viewer.isZoomed()).toBe(true);
  await viewer.click('previous');
  expect([await viewer.getCaption(), await viewer.isZoomed()]).toEqual(['<b>A</b>', false]);
  await viewer.click('close');
  await closed;
  expect(document.querySelector('dialog')).toBeNull();
});

it('stays with its picture while the list changes, and closes with the last', async () => {
  const load = jest.fn(async () => createTestImage());
  const { viewer, pictures, closed } = await open([picture('a'), picture('b', load), picture('c')], 1);
  pictures.set([picture('b', load), picture('c')]);
  expect([await viewer.getName(), load.mock.calls.length]).toEqual(['b', 1]);
  pictures.set([picture('c')]);
  expect(await viewer.getName()).toBe('c');
  pictures.set([]);
  await viewer.getMessages();
  await closed;
});

it('can try a failed load again', async () => {
  const load = jest.fn().mockRejectedValueOnce(new Error('401')).mockResolvedValue(createTestImage());
  const { viewer } = await open([picture('a', load)]);
  expect(await viewer.getMessages()).toEqual(['This picture cannot be shown.']);
  await viewer.click('retry');
  expect(await viewer.getState()).toBe('shown');
});

it('aborts the load of a picture that the user has left', async () => {
  const load = jest.fn().mockResolvedValue(createTestImage());
  const { viewer } = await open([picture('a', load), picture('b')]);
  await viewer.click('next');
  expect(load.mock.calls[0][0].aborted).toBe(true);
});
