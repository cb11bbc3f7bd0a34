/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const library = '<rootDir>/projects/ngx-image-intake';

const config: Config = {
  preset: 'jest-preset-angular',
  roots: ['<rootDir>/projects', '<rootDir>/src'],
  testMatch: ['**/*.spec.ts'],
  globalSetup: '<rootDir>/projects/tools/jest-generate.mjs',
  setupFilesAfterEnv: ['<rootDir>/projects/tools/jest-setup.fixture.ts'],
  modulePathIgnorePatterns: [`${library}/package.json`],
  moduleNameMapper: {
    '^ngx-image-intake$': `${library}/src/public-api.ts`,
    '^ngx-image-intake/(.*)$': `${library}/$1/src/public-api.ts`,
  },
  transform: {
    '^.+\\.(ts|js|mjs|html)$': [
      'jest-preset-angular',
      { tsconfig: `${library}/tsconfig.spec.json`, stringifyContentPathRegex: '\\.html$' },
    ],
  },
  testTimeout: 60_000,
};

export default config;
