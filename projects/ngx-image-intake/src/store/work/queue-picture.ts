import type { Injector } from '@angular/core';
import {
  ɵisFile as isFile,
  ɵkeepPick as keepPick,
  type ɵtakeTurns as takeTurns,
} from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import type { Preparing } from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { FirstAlone } from './first-alone';
import type { PrepareContext } from './picture-tools';
import { preparePicture } from './prepare-picture';

export { ɵwarmUp as warmUp } from 'ngx-image-intake/core';

/** One for each store's queue. */
const batches = /* @__PURE__ */ new WeakMap<object, FirstAlone>();

/** With more cores, pictures do not slow each other. And an app's own functions may take any time. */
function gainsByLeading({ transport, checks, suggestCrop }: PictureSettings): boolean {
  return !!transport && navigator.hardwareConcurrency <= 4 && !checks?.length && !suggestCrop;
}

/** Prepares a picture when its turn comes. Its file is secured at once, as it may not stay readable for that long. */
export async function queuePicture(
  picture: Preparing,
  context: PrepareContext,
  injector: () => Injector,
  inTurn: ReturnType<typeof takeTurns>,
): Promise<Outcome> {
  const { order } = picture;
  // The user who asks for the editor does not wait behind a large drop.
  if (order.purpose === 'edit') return preparePicture(picture, context, injector());

  const picked = order.origin.original;
  const keeping = isFile(picked) ? keepPick(picked) : picked;
  const batch = batches.get(inTurn) ?? new FirstAlone();
  batches.set(inTurn, batch);
  const work = async (): Promise<Outcome> => {
    const origin = { ...order.origin, original: await keeping };
    context.signal.throwIfAborted();
    return preparePicture({ ...picture, order: { ...order, origin } }, context, injector());
  };
  const outcome = await inTurn(() =>
    batch.run(work, isFile(picked) && gainsByLeading(context.state().settings)),
  );
  // The app knows a refused file by the object that it gave.
  if (outcome.kind !== 'refused' || !isFile(picked)) return outcome;
  return { ...outcome, refusal: { ...outcome.refusal, file: picked } };
}
