const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const PARAMETER = /; *([^;=]*)(?:=(?:"((?:\\.|[^"\\])*\\?)"?[^;]*|([^;]*)))?/g;

/** Parses and writes a media type of printable ASCII as the MIME Sniffing standard does. Invalid gives nothing. */
export function normaliseMediaType(text: string): string | undefined {
  const essence = text.split(';')[0].trim().toLowerCase();
  const halves = essence.split('/');
  if (halves.length !== 2 || !halves.every((half) => TOKEN.test(half))) return undefined;

  let type = essence;
  const seen = new Set<string>();
  for (const [, rawName, quoted, bare] of text.matchAll(PARAMETER)) {
    const name = rawName.toLowerCase();
    const value = quoted?.replace(/\\(.)/g, '$1') ?? (bare?.trimEnd() || undefined);
    if (value === undefined || !TOKEN.test(name) || seen.has(name)) continue;
    seen.add(name);
    type += `;${name}=${TOKEN.test(value) ? value : JSON.stringify(value)}`;
  }
  return type;
}
