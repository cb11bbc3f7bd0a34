/** @jest-environment node */
import { packageReadme } from './package-readme';

it('names the path of a page in place of a link to it', () => {
  expect(packageReadme('See [the rules](docs/rules.md#violations), and [`x`](docs/x.md).')).toBe(
    'See the rules (`docs/rules.md`), and `x` (`docs/x.md`).',
  );
});

it('leaves out a picture', () => {
  expect(packageReadme('One\n\n<img src="docs/a.png" alt="" /> <img src="docs/b.png" alt="" />\n\nTwo')).toBe(
    'One\n\nTwo',
  );
});

it('keeps the links that work in the package, and bindings in code', () => {
  const text = '[MIT](LICENSE), [Angular](https://angular.dev), [below](#docs), <a [(edit)]="edit" />';
  expect(packageReadme(text)).toBe(text);
});
