import { ɵrefuseViolations as refuseViolations, checkCount } from 'ngx-image-intake/core';
import { settledOf, type Picture, type Preparing } from './picture';
import { refusalsAfter } from './refusals';
import { refuse, tell, type Pick, type PicturesState } from './state';

export function addPick(state: PicturesState, files: readonly File[]): PicturesState {
  const { multiple, disabled } = state.settings;
  if (disabled || !files.length) return state;
  const pick: Pick = {
    id: state.serial + 1,
    waiting: files.map((file, index) => ({ file, index })),
    total: files.length + (multiple ? state.pictures.length : 0),
    added: 0,
    refused: [],
  };
  // In a field for one picture, the last pick wins.
  const pictures = multiple ? state.pictures : state.pictures.flatMap((picture) => settledOf(picture) ?? []);
  const picks = multiple ? [...state.picks, pick] : [pick];
  return {
    ...state,
    pictures,
    picks,
    refusals: refusalsAfter(state, files),
    start: state.start ?? [],
    changed: true,
    serial: pick.id,
  };
}

/** Gives waiting files the places that are free, and reports each pick once, when all of it is decided. */
export function advancePicks(state: PicturesState): PicturesState {
  return state.picks.reduce((current, pick) => advance(current, pick), state);
}

function advance(state: PicturesState, pick: Pick): PicturesState {
  const { multiple, rules } = state.settings;
  // The one place is not free until the app has said whether its picture goes.
  if (!multiple && state.removals.length) return state;
  const maxFiles = multiple ? (rules.maxFiles ?? Infinity) : 1;
  const isBusy = state.pictures.some((picture) => belongsTo(picture, pick));
  const taken = multiple ? state.pictures.length : pick.added + Number(isBusy);
  const room = Math.min(maxFiles - taken, pick.waiting.length);
  if (room > 0) return admit(state, pick, room);
  return isBusy ? state : report(state, pick, maxFiles);
}

function belongsTo(picture: Picture, { id }: Pick): boolean {
  return 'order' in picture && picture.order.pick?.id === id;
}

function admit(state: PicturesState, pick: Pick, count: number): PicturesState {
  const { multiple, editOnPick } = state.settings;
  const replaced = multiple ? undefined : state.pictures.at(0);
  let { serial } = state;
  const admitted = pick.waiting.slice(0, count).map(({ file, index }): Preparing => ({
    state: 'preparing',
    id: replaced?.id ?? ++serial,
    ticket: ++serial,
    kept: replaced ? settledOf(replaced) : null,
    order: {
      purpose: 'pick',
      origin: { original: file, originalIsStored: false, framedByUser: false },
      ask: editOnPick,
      pick: { id: pick.id, index },
    },
  }));
  const rest = { ...pick, waiting: pick.waiting.slice(count) };
  return {
    ...state,
    pictures: multiple ? [...state.pictures, ...admitted] : [...admitted, ...state.pictures.slice(1)],
    picks: state.picks.map((one) => (one === pick ? rest : one)),
    serial,
  };
}

function report(state: PicturesState, pick: Pick, maxFiles: number): PicturesState {
  const tooMany = checkCount(Math.max(pick.total, maxFiles + 1), { maxFiles });
  const leftOut = pick.waiting.map(({ file, index }) => ({
    refusal: refuseViolations(file, tooMany),
    index,
  }));
  const refusals = [...pick.refused, ...leftOut].sort((a, b) => a.index - b.index).map((one) => one.refusal);
  const reported = refuse({ ...state, picks: state.picks.filter((one) => one !== pick) }, refusals);
  return pick.added ? tell(reported, { type: 'added', count: pick.added }) : reported;
}
