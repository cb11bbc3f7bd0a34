import js from '@eslint/js';
import angular from 'angular-eslint';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const library = 'projects/ngx-image-intake';
const tests = ['**/*.spec.ts', '**/*.fixture.ts', 'projects/{e2e,backends}/**/*.ts'];
// Angular, RxJS, and every entry point but /core. A slash is \x2f, since a selector cannot hold one.
const needsAngular = '^(@angular|rxjs|zone[.]js|ngx-image-intake(?!\\x2fcore$))';
const withoutAngular = 'This entry point runs without Angular and RxJS.';
const loadsAngular = {
  selector: `ImportExpression[source.value=/${needsAngular}/]`,
  message: withoutAngular,
};

// Cordova replaces these globals, and a file from an iframe is no instance of this page's.
const globalNamed = (key, names) =>
  `:matches([${key}.name=/^(${names})$/], [${key}.property.name=/^(${names})$/])`;
const trustsGlobals = [
  `BinaryExpression[operator="instanceof"]${globalNamed('right', 'File|Blob|FileList')}`,
  `NewExpression${globalNamed('callee', 'File|Blob|FileReader')}`,
].map((selector) => ({ selector, message: 'A page may have replaced this global. Use core/src/files.' }));
const pageSide = {
  files: [`${library}/**/src/**/*.ts`],
  ignores: [...tests, `${library}/core/src/files/**`],
};

export default defineConfig(
  { ignores: ['dist', '**/tmp', 'projects/compat', 'intake-worker.js', '**/*.generated.ts'] },
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [
      js.configs.recommended,
      ts.configs.recommended,
      ts.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.json' })],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Angular's template guards take parameters that they only name in their type.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@angular-eslint/prefer-signals': 'error',
    },
  },
  {
    files: [`${library}/{core,heic,tiff}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: needsAngular, message: withoutAngular }],
        },
      ],
      'no-restricted-syntax': ['error', loadsAngular],
    },
  },
  { ...pageSide, rules: { 'no-restricted-syntax': ['error', ...trustsGlobals] } },
  // A rule's options replace the earlier ones, so files that need both get both.
  {
    ...pageSide,
    files: [`${library}/{core,heic,tiff}/src/**/*.ts`],
    rules: { 'no-restricted-syntax': ['error', loadsAngular, ...trustsGlobals] },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
