import type { ImageEdit } from '../crop/image-edit';
import type { FileRefusal } from '../pick/pick-result';
import { unmetDemand } from './demand';
import { departureOf } from './departures';
import { isLocal } from './picture';
import type { Editing, Order, Origin, Preparing, Ready, Settled, Ticket } from './picture';
import { withValue } from './picture-value';
import { refuse, replacePicture, tell, type Outcome, type Pick, type PicturesState } from './state';

export function closeEditor(
  state: PicturesState,
  ticket: Ticket,
  edit: ImageEdit | undefined,
): PicturesState {
  const picture = holderOf(state, ticket);
  if (!picture) return state;
  if (!edit) {
    // A cancelled pick for a field of one picture does not go on to its next file.
    const picks = state.settings.multiple ? state.picks : [];
    return replacePicture({ ...state, picks }, picture.id, picture.kept);
  }
  const origin = { ...picture.order.origin, edit, framedByUser: true };
  const serial = state.serial + 1;
  const order = { ...picture.order, origin, ask: false };
  const next: Preparing = { ...picture, state: 'preparing', order, ticket: serial };
  return replacePicture({ ...state, serial, changed: true }, picture.id, next);
}

export function takeGlimpse(state: PicturesState, ticket: Ticket, glimpse: Blob): PicturesState {
  const picture = holderOf(state, ticket);
  return picture?.state === 'preparing' ? replacePicture(state, picture.id, { ...picture, glimpse }) : state;
}

export function takeOutcome(state: PicturesState, ticket: Ticket, outcome: Outcome): PicturesState {
  const picture = holderOf(state, ticket);
  if (!picture) return state;
  const { id, kept, order } = picture;
  switch (outcome.kind) {
    case 'framed': {
      const serial = state.serial + 1;
      const framed = { ...order, origin: outcome.origin };
      return replacePicture({ ...state, serial }, id, {
        state: 'editing',
        id,
        kept,
        order: framed,
        ticket: serial,
      });
    }
    case 'made':
      return takeFiles(state, picture, outcome);
    case 'unchanged':
      return replacePicture(state, id, kept && confirmed(kept, outcome.origin, state));
    case 'refused':
      return takeRefusal(state, picture, outcome.refusal);
    case 'stalled':
      return replacePicture(state, id, { state: 'stalled', id, kept, order, error: outcome.error });
  }
}

function holderOf({ pictures }: PicturesState, ticket: Ticket): Preparing | Editing | undefined {
  return pictures.find(
    (one): one is Preparing | Editing => 'order' in one && 'ticket' in one && one.ticket === ticket,
  );
}

/** A picture whose files turned out to be right as they are. */
function confirmed(kept: Settled, origin: Origin, state: PicturesState): Settled {
  if (!isLocal(kept) || !kept.making) return kept;
  return { ...kept, origin, making: { ...kept.making, recipe: state.recipe } };
}

function takeFiles(
  state: PicturesState,
  { id, kept, order }: Preparing | Editing,
  { origin, parts, making }: Outcome & { kind: 'made' },
): PicturesState {
  const before = order.purpose === 'pick' ? null : kept;
  const files: Ready = {
    state: 'ready',
    id,
    value: parts[0].file,
    record: before?.record,
    caption: before?.caption ?? '',
    origin,
    parts: parts.map(
      (part) => (isLocal(before) && before.parts.find(({ file }) => file === part.file)) || part,
    ),
    making: { ...making, recipe: state.recipe },
    replaces: kept?.state === 'stored' ? kept.url : kept?.replaces,
    supersedes: departureOf(kept, before ? 'edited' : 'replaced'),
  };
  const made = state.settings.uploads ? files : withValue(files, state.settings);
  const next = replacePicture(state, id, made);
  if (order.purpose === 'pick') return countIn(next, order);
  return order.purpose === 'edit' ? tell(next, { type: 'edited', picture: made }) : next;
}

function takeRefusal(
  state: PicturesState,
  picture: Preparing | Editing,
  refusal: FileRefusal,
): PicturesState {
  const { id, kept, order } = picture;
  if (order.purpose === 'pick') return countIn(replacePicture(state, id, kept), order, refusal);
  const demand = kept && order.purpose === 'refit' ? unmetDemand(kept, state) : undefined;
  if (!kept || demand === undefined) return refuse(replacePicture(state, id, kept), [refusal]);
  const unfit = replacePicture(state, id, { state: 'unfit', id, kept, refusal, demand });
  // Its tile says why, for as long as it is unfit.
  return tell(unfit, { type: 'refused', refusals: [refusal] });
}

/** Notes what became of one file of a pick. */
function countIn(state: PicturesState, { pick }: Order, refusal?: FileRefusal): PicturesState {
  if (!pick || !state.picks.some(({ id }) => id === pick.id)) {
    return refusal ? refuse(state, [refusal]) : tell(state, { type: 'added', count: 1 });
  }
  const count = (one: Pick): Pick =>
    refusal
      ? { ...one, refused: [...one.refused, { refusal, index: pick.index }] }
      : { ...one, added: one.added + 1 };
  return { ...state, picks: state.picks.map((one) => (one.id === pick.id ? count(one) : one)) };
}
