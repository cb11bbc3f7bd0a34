import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readExamples } from '../../tools/doc-examples';

/** Gives a new app its page: the avatar and its test as the docs show them, and the components of `app/`. */
export function writePages(app, { major, ngModule, ssr, optionalPeers }) {
  const copy = (from, to = from) =>
    app.write(`src/app/${to}`, readFileSync(new URL(`app/${from}`, import.meta.url), 'utf8'));
  for (const name of ['avatar.ts', 'avatar.spec.ts']) {
    app.write(`src/app/${name}`, readExamples().find((example) => example.name === name).code);
  }
  rmSync(join(app.folder, 'src/app/app.spec.ts'));
  copy('parts.ts');
  app.edit(
    'angular.json',
    '"assets": [',
    '$&{ "glob": "intake-worker.js", "input": "node_modules/ngx-image-intake" },',
  );

  const pieces = [
    ['Avatar', './avatar', 'app-avatar'],
    ['Parts', './parts', 'app-parts'],
  ];
  if (major >= 21) {
    copy('signal-form.ts');
    copy('wizard.ts');
    pieces.push(['SignalForm', './signal-form', 'app-signal-form'], ['Wizard', './wizard', 'app-wizard']);
  }
  if (optionalPeers) {
    copy('extras.ts');
    copy('translated.ts');
    pieces.push(['Extras', './extras', 'app-extras'], ['Translated', './translated', 'app-translated']);
  }
  app.write('src/app/app.html', pieces.map(([, , tag]) => `<${tag} />`).join('\n'));

  const owner = ngModule ? 'src/app/app-module.ts' : 'src/app/app.ts';
  if (ngModule) {
    copy('declared.ts');
    app.edit('src/app/app.html', /$/, '<app-declared />');
    app.edit(owner, /^/, "import { Declared } from './declared';\n");
    app.edit(owner, 'declarations: [', '$&Declared, ');
    pieces.push(['ImageIntakeModule', 'ngx-image-intake'], ['ReactiveFormsModule', '@angular/forms']);
  }
  for (const [name, from] of pieces) {
    app.edit(owner, /^/, `import { ${name} } from '${from}';\n`);
    app.edit(owner, 'imports: [', `$&${name}, `);
  }
  if (ssr) {
    app.edit('src/app/app.html', /$/, '<router-outlet />');
    app.edit('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
  }
}
