import type { Placeholder } from './placeholders';

const SHOWN_BY_BROWSERS = /^image\/(jpeg|png|gif|webp|avif|bmp|svg\+xml)$/;

/** Shows each placeholder's state through a style sheet, because an editor takes a change to its DOM for an edit. */
export class PlaceholderStyles {
  private readonly sheet = new CSSStyleSheet();
  private readonly root: Document | ShadowRoot;

  constructor(editor: Element) {
    this.root = editor.isConnected ? (editor.getRootNode() as Document | ShadowRoot) : editor.ownerDocument;
    // jsdom has no adopted sheets.
    this.root.adoptedStyleSheets?.push(this.sheet);
  }

  show(placeholders: readonly Placeholder[]): void {
    this.sheet.replaceSync?.(placeholders.map(ruleFor).join(''));
  }

  dispose(): void {
    const sheets = this.root.adoptedStyleSheets;
    if (sheets) this.root.adoptedStyleSheets = sheets.filter((sheet) => sheet !== this.sheet);
  }
}

function ruleFor({ src, file, picture, url, isLost }: Placeholder): string {
  const percent = Math.round((picture?.progress ?? 0) * 95);
  const state =
    isLost || picture?.status === 'failed'
      ? 'outline: 3px dashed var(--intake-error, #d32f2f); outline-offset: -3px; min-width: 3em; min-height: 3em;'
      : url
        ? ''
        : `mask-image: linear-gradient(to right, #000 ${percent}%, #0006 ${percent}%);`;
  const preview = file && !SHOWN_BY_BROWSERS.test(file.type) && picture?.preview;
  // A data URL is too long for a selector, and its two ends tell it from others.
  const selector = `img[src^=${quoted(src.slice(0, 100))}][src$=${quoted(src.slice(-100))}]`;
  return `${selector} { ${state} ${preview ? `content: url(${quoted(preview)});` : ''} }`;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
