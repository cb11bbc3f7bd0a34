// Compares the built package's public API with the committed reports. With --update it rewrites them.
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findInternalNames } from './api/internal-names';
import { reportMembers } from './api/members';
import { publicPart } from './api/public-part';
import { readApi } from './api/read-api';
import { dist, library, root } from './run';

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

const api = readApi(join(folder, 'node_modules/ngx-image-intake'));
const membersPath = join(library, 'api/members.api.md');
const members = reportMembers(api);
if (update) writeFileSync(membersPath, members);
const committed = existsSync(membersPath) ? readFileSync(membersPath, 'utf8').replaceAll('\r', '') : '';
if (committed !== members) {
  const [before, after] = [committed.split('\n'), members.split('\n')];
  for (const line of before) if (!after.includes(line)) console.error(`- ${line}`);
  for (const line of after) if (!before.includes(line)) console.error(`+ ${line}`);
  changed = true;
}

const leaks = findInternalNames(api);
if (leaks.length) {
  console.error(['No public type may name a ɵ type, but:', ...leaks].join('\n  '));
  process.exitCode = 1;
}

if (changed) {
  console.error('The public API differs from its report. If that is meant, run `npm run api` and commit.');
  process.exit(1);
}
console.log(update ? 'The API reports are up to date.' : 'The public API matches its reports.');
