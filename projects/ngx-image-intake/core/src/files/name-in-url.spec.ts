/** @jest-environment node */
import { nameInURL } from './name-in-url';

it.each([
  ['media/Gr%C3%BCner%20Baum.jpg?v=1', 'Grüner Baum.jpg'],
  ['https://example.com/a/b.png#c/d', 'b.png'],
  ['/o/cats%2Ftom.jpg?path=/x/y', 'cats_tom.jpg'],
  ['100%%20sure+%FF.png', '100% sure+%FF.png'],
  ['https://example.com', undefined],
  ['/photos/', undefined],
  ['data:image/png;base64,a/b', undefined],
  ['blob:https://example.com/1234', undefined],
])('%s is named %s', (url, name) => expect(nameInURL(url)).toBe(name));
