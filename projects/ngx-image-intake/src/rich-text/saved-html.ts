/** The schemes of addresses that mean nothing on another device. Word and mail programs paste the last three. */
const LOCAL = /^(data|blob|file|cid|webkit-fake-url):/i;
const LOCAL_WITHIN = /(^|[\s,("'])(data|blob):/i;
/** Where else HTML can hold an address. */
const ATTRIBUTES = ['src', 'srcset', 'href', 'poster', 'style'];

/** A template's content is inert: it loads no picture and runs no script. */
function parse(html: string): HTMLTemplateElement {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template;
}

function localImages({ content }: HTMLTemplateElement): [image: Element, src: string][] {
  const images = Array.from(content.querySelectorAll('img[src]'));
  return images.flatMap((image) => {
    const src = image.getAttribute('src') ?? '';
    return LOCAL.test(src.trim()) ? [[image, src]] : [];
  });
}

/** The `src` of each picture that is only on this device. */
export function localSources(html: string): Set<string> {
  return new Set(localImages(parse(html)).map(([, src]) => src));
}

/** The HTML with no local address. A local picture gets its stored URL, and is left out while it has none. */
export function savedHtml(html: string, storedUrls: ReadonlyMap<string, string>): string {
  const template = parse(html);
  const images = localImages(template);
  for (const [image, src] of images) {
    const url = storedUrls.get(src);
    if (url) image.setAttribute('src', url);
    else image.remove();
  }
  let isChanged = !!images.length;
  for (const name of ATTRIBUTES) {
    for (const element of template.content.querySelectorAll(`[${name}]`)) {
      if (!LOCAL_WITHIN.test(element.getAttribute(name) ?? '')) continue;
      element.removeAttribute(name);
      isChanged = true;
    }
  }
  return isChanged ? template.innerHTML : html;
}
