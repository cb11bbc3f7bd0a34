import { callRule, chain, type Rule } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { providesAtRoot, readNames } from './app-source';
import type { App } from './find-app';

const HTTP = '@angular/common/http';
/** At its full size, a phone's photo takes about seven times as long to upload. */
const DEFAULTS = '{ output: { maxSide: 2048 } }';
const XHR_HINT = 'For upload progress, give the browser provideHttpClient(withXhr()). Fetch reports none.';

/** An app that starts in a way that the CLI cannot follow still gets its peers, and is told what is left. */
function orTell(rule: Rule, hint: string): Rule {
  return (tree, context) =>
    new Promise<void>((resolve) =>
      callRule(rule, tree, context).subscribe({
        complete: resolve,
        error: (error: Error) => resolve(context.logger.warn(`${error.message}\n${hint}`)),
      }),
    );
}

export function addProviders(app: App, major: number): Rule {
  return (tree, { logger }) => {
    const names = readNames(tree, app);
    const mentions = (name: string): boolean => names.some(({ text }) => text === name);
    const rules: Rule[] = [];
    if (!providesAtRoot(names, 'provideImageIntake')) {
      const rule = addRootProvider(
        app.name,
        ({ code, external }) => code`${external('provideImageIntake', 'ngx-image-intake')}(${DEFAULTS})`,
      );
      rules.push(orTell(rule, `Add provideImageIntake(${DEFAULTS}) to the app's providers by hand.`));
    }
    // From Angular 21 on, every app has an HttpClient.
    if (major < 21 && !providesAtRoot(names, 'provideHttpClient', 'HttpClientModule')) {
      const rule = addRootProvider(
        app.name,
        ({ code, external }) => code`${external('provideHttpClient', HTTP)}()`,
      );
      rules.push(orTell(rule, "Add provideHttpClient() to the app's providers by hand."));
    }
    if (major < 22 || mentions('withXhr')) return chain(rules);

    // An app's own choice of backend stands, and a server should stay on fetch.
    if (app.rendersOnServer || mentions('provideHttpClient') || mentions('HttpClientModule')) {
      logger.info(XHR_HINT);
    } else {
      const rule = addRootProvider(
        app.name,
        ({ code, external }) => code`${external('provideHttpClient', HTTP)}(${external('withXhr', HTTP)}())`,
      );
      rules.push(orTell(rule, XHR_HINT));
    }
    return chain(rules);
  };
}
