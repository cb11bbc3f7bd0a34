import type { MarkTexts } from '../texts/mark-texts';
import type { EditorTool } from './editor-tools';

/** What a pointer on the stage does. */
export type Mode = 'crop' | 'select' | EditorTool;

/** Each mode's text, and its icon's path. */
export const MODES: Record<Mode, { text: keyof MarkTexts; path: string }> = {
  crop: { text: 'toolCrop', path: 'M6 2v16h16M2 6h16v16' },
  select: { text: 'toolSelect', path: 'M6 3v16l4.5-4 3 6 2.5-1.2-3-5.8h6z' },
  redaction: { text: 'markRedaction', path: 'M3 8h18v8H3zm0 1.5h18M3 11h18M3 12.5h18M3 14h18M3 15h18' },
  arrow: { text: 'markArrow', path: 'M5 19 19 5m-9 0h9v9' },
  box: { text: 'markBox', path: 'M4 5h16v14H4z' },
  ellipse: { text: 'markEllipse', path: 'M3 12a9 7 0 1 0 18 0 9 7 0 1 0-18 0' },
  pen: { text: 'markPen', path: 'M3 17c3-9 7-13 8-10s-5 11-2 12 6-7 8-6-1 6 4 4' },
  text: { text: 'markText', path: 'M5 7V5h14v2m-7-2v14m-3 0h6' },
  focus: {
    text: 'markFocus',
    path: 'M5 12a7 7 0 1 0 14 0 7 7 0 1 0-14 0m7-10v5m0 10v5M2 12h5m10 0h5m-10 0h.01',
  },
};

export const COLOURS: { text: keyof MarkTexts; value: string }[] = [
  { text: 'markRed', value: '#e11d48' },
  { text: 'markYellow', value: '#facc15' },
  { text: 'markBlue', value: '#2563eb' },
  { text: 'markWhite', value: '#ffffff' },
];

/** The sizes of strokes and text, as multiples of the usual one. */
export const SIZES = [0.5, 1, 1.75];

/** The modes for the app's tools, in its order. A name that is no tool is left out. */
export function modesFor(tools: readonly EditorTool[]): Mode[] {
  const own = Object.keys(MODES).slice(2);
  const known = [...new Set(tools)].filter((tool) => own.includes(tool));
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const unknown = tools.find((tool) => !known.includes(tool));
    if (unknown) console.warn(`ngx-image-intake: "${unknown}" is no tool. The tools are ${own.join(', ')}.`);
  }
  if (!known.length) return [];
  return known.some((tool) => tool !== 'focus') ? ['crop', 'select', ...known] : ['crop', ...known];
}
