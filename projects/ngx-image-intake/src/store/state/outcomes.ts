import type { ImageEdit, FileRefusal } from 'ngx-image-intake/core';
import { unmetDemand } from './demand';
import { departureOf } from './departures';
import type { Outcome } from './events';
import { cancel } from './gallery';
import { isLocal, startOrder } from './picture';
import type { Editing, Order, Origin, Preparing, Ready, Settled, Ticket, Transforming } from './picture';
import { withValue } from './picture-value';
import { refuse, replacePicture, tell, type Pick, type PicturesState } from './state';

type Working = Preparing | Transforming | Editing;

export function closeEditor(
  state: PicturesState,
  ticket: Ticket,
  edit: ImageEdit | undefined,
): PicturesState {
  const picture = holderOf(state, ticket);
  if (!picture) return state;
  if (!edit) return cancel(state, picture.id);
  const origin = { ...picture.order.origin, edit, framedByUser: true };
  return goOn({ ...state, changed: true }, picture, { ...picture.order, origin, ask: false });
}

function goOn(state: PicturesState, picture: Working, order: Order): PicturesState {
  const serial = state.serial + 1;
  return replacePicture({ ...state, serial }, picture.id, startOrder(picture, order, serial));
}

export function takeRoughCopy(state: PicturesState, ticket: Ticket, roughCopy: Blob): PicturesState {
  const picture = holderOf(state, ticket);
  return picture?.state === 'preparing'
    ? replacePicture(state, picture.id, { ...picture, roughCopy })
    : state;
}

export function takeOutcome(state: PicturesState, ticket: Ticket, outcome: Outcome): PicturesState {
  const picture = holderOf(state, ticket);
  if (!picture) return state;
  const { id, kept, order } = picture;
  switch (outcome.kind) {
    case 'checked':
      return goOn(state, picture, { ...order, origin: outcome.origin, transform: 0 });
    case 'transformed': {
      const origin = { ...order.origin, ...outcome.change };
      return goOn(state, picture, { ...order, origin, transform: outcome.next });
    }
    case 'dropped':
      return replacePicture(state, id, kept);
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

function holderOf({ pictures }: PicturesState, ticket: Ticket): Working | undefined {
  return pictures.find((one): one is Working => 'order' in one && 'ticket' in one && one.ticket === ticket);
}

/** A picture whose files turned out to be right as they are. */
function confirmed(kept: Settled, origin: Origin, state: PicturesState): Settled {
  if (!isLocal(kept) || !kept.making) return kept;
  return { ...kept, origin, making: { ...kept.making, recipe: state.recipe } };
}

function takeFiles(
  state: PicturesState,
  { id, kept, order }: Working,
  { origin, parts, making, hidesMore }: Outcome & { kind: 'made' },
): PicturesState {
  const before = order.purpose === 'pick' ? null : kept;
  const departure = departureOf(kept, before ? 'edited' : 'replaced');
  const files: Ready = {
    state: 'ready',
    id,
    value: parts[0].file,
    record: before?.record,
    caption: order.caption ?? before?.caption ?? '',
    typed: order.caption === undefined ? before?.typed : 'unsaved',
    origin,
    parts: parts.map(
      (part) => (isLocal(before) && before.parts.find(({ file }) => file === part.file)) || part,
    ),
    making: making && { ...making, recipe: state.recipe },
    replaces: kept?.state === 'stored' ? kept.url : kept?.replaces,
    supersedes: departure && hidesMore ? { ...departure, redacted: true } : departure,
  };
  const made = state.settings.transport ? files : withValue(files, state.settings);
  const next = replacePicture(state, id, made);
  if (order.purpose === 'pick') return countIn(next, order);
  return order.purpose === 'edit' ? tell(next, { type: 'edited', picture: made }) : next;
}

function takeRefusal(state: PicturesState, picture: Working, refusal: FileRefusal): PicturesState {
  const { id, kept, order } = picture;
  if (order.purpose === 'pick') return countIn(replacePicture(state, id, kept), order, refusal);
  const demand = kept && order.purpose === 'refit' ? unmetDemand(kept, state) : undefined;
  if (!kept || demand === undefined) return refuse(replacePicture(state, id, kept), [refusal]);
  const invalid = replacePicture(state, id, { state: 'invalid', id, kept, refusal, demand });
  // Its tile says why, for as long as it is invalid.
  return tell(invalid, { type: 'refused', refusals: [refusal] });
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
