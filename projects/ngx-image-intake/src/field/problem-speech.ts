import {
  InjectionToken,
  afterRenderEffect,
  effect,
  inject,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';

export interface ProblemSource {
  /** Whether the field has work under way, which may fail too. */
  busy(): boolean;
  /** The picture's name and its problem, or null. */
  sentence(): string | null;
}

/** The problems that have come since a field was last at rest. Its tiles share one set. */
export const RECENT_PROBLEMS = /* @__PURE__ */ new InjectionToken<Set<{ sentence: string }>>(
  'RECENT_PROBLEMS',
);

/**
 * Keeps pictures that fail together from giving an alert each. The first is an alert, and the others are
 * summed up when the field's work is over. Gives whether this tile's problem is the alert.
 */
export function injectProblemSpeech({ busy, sentence }: ProblemSource): Signal<boolean> {
  const texts = injectTexts();
  const announce = injectAnnouncer();
  const recent = inject(RECENT_PROBLEMS);
  const isAlert = signal(false);

  effect((onCleanup) => {
    const problem = { sentence: sentence() ?? '' };
    if (!problem.sentence) return;
    recent.add(problem);
    isAlert.set(recent.size === 1);
    onCleanup(() => recent.delete(problem));
  });

  // After the render, when every tile has told of its problem.
  afterRenderEffect(() => {
    if (!sentence() || busy()) return;
    const [, next, ...more] = recent;
    recent.clear();
    if (!next) return;
    announce(more.length ? `${next.sentence} ${untracked(texts).moreRefused(more.length)}` : next.sentence);
  });

  return isAlert;
}
