/** The file name at the end of a URL's path, as a user would read it. Data and blob URLs have none. */
export function nameInURL(url: string): string | undefined {
  if (/^\s*(data|blob):/i.test(url)) return undefined;
  const path = url.split(/[?#]/)[0].replace(/^([a-z][\w+.-]*:)?\/\/[^/]*/i, '');
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/(%[\da-f]{2})+/gi, decodeOrKeep);
  return name.replace(/[/\\]/g, '_') || undefined;
}

function decodeOrKeep(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}
