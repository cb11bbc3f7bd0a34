import { callRule, chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import type { App } from './find-app';

const XHR_HINT = 'For upload progress, give the browser provideHttpClient(withXhr()). Fetch reports none.';

/** The app's own TypeScript, without its tests and comment lines. */
function sourceOf(tree: Tree, { sourceRoot }: App): string {
  const texts: string[] = [];
  tree.getDir(sourceRoot).visit((path) => {
    if (/(?<!\.(spec|test|stories))\.ts$/.test(path)) texts.push(tree.readText(path));
  });
  return texts.join('\n').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
}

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
    const source = sourceOf(tree, app);
    const rules: Rule[] = [];
    if (!/\bprovideImageIntake\s*\(/.test(source)) {
      const rule = addRootProvider(
        app.name,
        ({ code, external }) => code`${external('provideImageIntake', 'ngx-image-intake')}()`,
      );
      rules.push(orTell(rule, "Add provideImageIntake() to the app's providers by hand."));
    }
    if (major < 22 || /\bwithXhr\s*\(/.test(source)) return chain(rules);

    // An app's own choice of backend stands, and a server should stay on fetch.
    if (app.rendersOnServer || /\b(provideHttpClient|HttpClientModule)\b/.test(source)) {
      logger.info(XHR_HINT);
    } else {
      const http = '@angular/common/http';
      const rule = addRootProvider(
        app.name,
        ({ code, external }) => code`${external('provideHttpClient', http)}(${external('withXhr', http)}())`,
      );
      rules.push(orTell(rule, XHR_HINT));
    }
    return chain(rules);
  };
}
