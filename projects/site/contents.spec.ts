/** @jest-environment node */
import { anchorOf, findUnlisted, readContents, siteTarget } from './contents';

const INDEX = `# Title

| [Before any group](a.md) | left out |

## Pick

| page | covers |
| --- | --- |
| [Forms](forms.md)  | The input, and [rules](rules.md) |

## Only prose

See [this](b.md).
`;

it('reads groups, and the rows that start with a link', () => {
  expect(readContents(INDEX)).toEqual([
    {
      title: 'Pick',
      entries: [{ title: 'Forms', target: 'forms.md', summary: 'The input, and [rules](rules.md)' }],
    },
  ]);
});

it('finds a page that no group lists', () => {
  const pages = new Map([
    ['index.md', INDEX],
    ['forms.md', '# Forms'],
    ['new.md', '# A new page\n\nText.'],
  ]);
  expect(findUnlisted(readContents(INDEX), pages)).toEqual([
    { title: 'A new page', target: 'new.md', summary: '' },
  ]);
});

it("leads from an example's source to its live page, and leaves other links", () => {
  expect(siteTarget('../src/app/examples/avatar.ts')).toBe('examples/avatar.md');
  expect(siteTarget('field.md#errors')).toBe('field.md#errors');
});

it.each([
  ["The server's side", 'the-servers-side'],
  ['Methods, and a toolbar', 'methods-and-a-toolbar'],
  ['S3 in Angular 21.2', 's3-in-angular-212'],
])('gives "%s" the anchor that GitHub does', (heading, anchor) => {
  expect(anchorOf(heading)).toBe(anchor);
});
