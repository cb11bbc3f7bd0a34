/** A table's row for a member's member with no description: the row above shows it in its type. */
const NESTED_ROW = /^\| `[^`]+\.[^`]+` \|.*\| - \|\n/gm;

/** Takes out of a generated page what only repeats a signature, and puts its re-exports in one paragraph. */
export function shorten(page: string): string {
  const [own, references = ''] = page.split(/^## References\n/m);
  const parts = own
    .replace(NESTED_ROW, '')
    .split(/^(?=#{2,6} |\*\*\*$)/m)
    .filter((part) => !repeatsSignature(part));
  const links = references.match(/\[.+?\]\(.+?\)/g);
  return parts.join('') + (links ? `## Also exported here\n\n${links.join(', ')}\n` : '');
}

function repeatsSignature(part: string): boolean {
  const heading = /^#{4,6} (Parameters|Type Parameters|Returns|Inherited from|Overrides|Implementation of)\n/;
  // A base type with no link is Angular's, or not exported.
  if (/^#### (Extends|Implements)\n/.test(part)) return !part.includes('](');
  return part.startsWith('***') || (heading.test(part) && !part.includes('| Description |'));
}
