/** The README for the package, which has no docs/ beside it: a link into the repository becomes its path. */
export function packageReadme(readme: string): string {
  return readme
    .replace(/^(<img [^>]*> ?)+\r?\n\r?\n/gm, '')
    .replace(/\[([^\]]+)\]\((?!https?:|#|LICENSE\))([^)#]+)[^)]*\)/g, '$1 (`$2`)');
}
