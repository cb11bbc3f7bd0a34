// Compares the built package's public API with the committed reports. With --update it rewrites them.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { dist, library, root } from './run';

/** Whether a member or an export is no promise. Angular's `ɵcmp` and its kin stay: they hold the selectors. */
function isInternal(node: ts.Node): boolean {
  if (!ts.isClassElement(node) && !ts.isTypeElement(node) && !ts.isExportSpecifier(node)) return false;
  const hidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!hidden || /^ɵ(?!cmp$|dir$|mod$)/.test(node.name?.getText() ?? '');
}

/** Keeps the class, the selector and `exportAs`. The rest repeats the inputs and outputs, at great length. */
function shorten(node: ts.Node): ts.Node | undefined {
  if (!ts.isTypeReferenceNode(node) || !/ɵɵ(Component|Directive)Declaration$/.test(node.typeName.getText()))
    return undefined;
  return ts.factory.createTypeReferenceNode(node.typeName, node.typeArguments?.slice(0, 3));
}

/** The compiler writes an inferred union in the order in which it first met the members, which varies by build. */
function sortUnion(node: ts.Node): ts.Node | undefined {
  if (!ts.isUnionTypeNode(node)) return undefined;
  const isText = (type: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal);
  const texts = node.types.filter(isText).sort((a, b) => (a.getText() < b.getText() ? -1 : 1));
  const others = node.types.filter((type) => !isText(type));
  return texts.length > 1 ? ts.factory.createUnionTypeNode([...texts, ...others]) : undefined;
}

function publicPart(path: string): string {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const visit = (node: ts.Node): ts.Node | undefined =>
    isInternal(node)
      ? undefined
      : (shorten(node) ?? sortUnion(node) ?? ts.visitEachChild(node, visit, undefined));
  return ts.createPrinter().printFile(ts.visitEachChild(source, visit, undefined));
}

const update = process.argv.includes('--update');
const folder = join(root, 'tmp/api');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'package.json'), '{ "name": "ngx-image-intake" }');
// As an installed package, so that one entry point's report does not repeat another's types.
cpSync(dist, join(folder, 'node_modules/ngx-image-intake'), { recursive: true });

let changed = false;
for (const name of readdirSync(join(dist, 'types'))) {
  const entry = join(folder, name);
  writeFileSync(entry, publicPart(join(dist, 'types', name)));
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    target: 'es2022',
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name.replace('.d.ts', ''),
        reportFolder: join(library, 'api'),
        reportTempFolder: join(folder, 'reports'),
        // A base class holds the field's inputs.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => {
      message.handled = message.logLevel === ExtractorLogLevel.Info;
    },
  });
  changed ||= !result.succeeded;
}

if (changed) {
  console.error('The public API differs from its report. If that is meant, run `npm run api` and commit.');
  process.exit(1);
}
console.log(update ? 'The API reports are up to date.' : 'The public API matches its reports.');
