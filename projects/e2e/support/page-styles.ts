import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { installed } from './modals';

const read = (path) => readFileSync(installed(path), 'utf8');

const WRONG = `display: inline-table; position: relative; top: 3px; float: left; width: 70%; min-height: 51px;
  max-width: 90px; margin: 7px; padding: 9px; border: 3px solid; box-sizing: content-box; font-size: 30px;
  line-height: 3; order: 2; flex: 0 0 10px; gap: 30px; transform: scale(.8); columns: 2; appearance: none;`;
const WORDS =
  '.row, .error, .spinner, .stage, .frame, .picture, .tools, .window, .handle, .ready, .chosen, .bar';

/** Rules on every element, role and attribute, under two IDs. It leaves alone the hosts, which are the app's. */
const HOSTILE = `
  #app #case :is(div, span, p, h2, form, label, button, input, canvas, img, svg, path, bdi, dialog, [role],
    [aria-label], [type], intake-crop-toolbar, dialog *):where(:not(#place, #place > button)) { ${WRONG} }
  #app #case *::before, #app #case *::after { content: 'x'; display: block; height: 13px }
  ${WORDS} { ${WRONG.replaceAll(';', ' !important;')} }
  #case { line-height: 4; text-align: right; white-space: nowrap; text-indent: 2em; letter-spacing: 3px;
    word-spacing: 9px; text-transform: uppercase; word-break: break-all }
`;

/** Page-wide style sheets, by name. */
export const PAGE_STYLES = {
  Bootstrap: () => read('bootstrap/dist/css/bootstrap.css'),
  Bulma: () => read('bulma/css/bulma.css'),
  Ionic: () => read('@ionic/core/css/ionic.bundle.css'),
  Tailwind: async () => {
    const { build } = await compile(read('tailwindcss/index.css'));
    return build(['container', 'hidden', 'fixed', 'flex', 'grid', 'table', 'border']);
  },
  hostile: () => HOSTILE,
};

/** The box of every element in the hosts, measured from its host. */
export function boxesIn(hosts) {
  return hosts.evaluateAll((all) =>
    all.flatMap((host) => {
      const origin = host.getBoundingClientRect();
      return [...host.querySelectorAll(':not(.intake-announcer)')].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const box = width || height ? [x - origin.x, y - origin.y, width, height] : [];
        return `${element.localName}.${element.classList} ${box.map((length) => Math.round(length * 4) / 4 + 0)}`;
      });
    }),
  );
}
