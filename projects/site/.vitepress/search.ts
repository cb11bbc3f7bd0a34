// VitePress sends these functions to the browser as text, so each must hold all that it uses.

/** Splits at anything but a letter, a digit or a hyphen, also at the entities and symbols of highlighted code. */
function tokenize(text: string): string[] {
  return text.split(/&#?\w+;|[^\p{L}\p{N}-]+/u);
}

/** A word as the index has it. A name such as `maxBytes` or `empty-file` counts whole, and as each of its words. */
function processTerm(term: string): string[] {
  const filler = /^(|a|an|and|can|do|for|from|how|i|in|is|it|my|of|on|or|the|to|use|with)$/;
  const sameMeaning = new Map([
    ['image', 'picture'],
    ['photo', 'picture'],
    ['max', 'limit'],
    ['maximum', 'limit'],
    ['minimum', 'min'],
    ['color', 'colour'],
    ['exif', 'metadata'],
    ['gps', 'metadata'],
    ['webcam', 'camera'],
    ['i18n', 'language'],
    ['translate', 'language'],
    ['translation', 'language'],
  ]);
  return [...new Set([term, ...term.split(/-|(?<=\p{Ll})(?=\p{Lu})/u)])]
    .map((word) => word.toLowerCase())
    .filter((word) => !filler.test(word))
    .map((word) => word.replace(/(?<=...)ies$/, 'y').replace(/(?<=..[^su])s$/, ''))
    .map((word) => sameMeaning.get(word) ?? word)
    .map((word) => word.replace(/(?<=....)(ing|e)$/, '').replace(/pp$/, 'p'));
}

/** The guides come first. The other pages repeat their words without teaching them. */
function boostDocument(id: string): number {
  if (/\/(index\.html)?(#|$)|\/(architecture|soak)\.html/.test(id)) return 0.2;
  if (id.includes('/errors.html')) return 0.8;
  return /\/(api\/|examples\/|migration|performance)/.test(id) ? 0.3 : 1;
}

export const miniSearch = {
  options: { tokenize, processTerm },
  searchOptions: { boostDocument, fuzzy: 0.15, boost: { title: 6, titles: 1.5, text: 1 } },
};
