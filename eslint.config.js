import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const throughIndex = {
  regex: String.raw`^@pico-playground/[^/]+/|^(\.\./)+(packages|apps)/|^(\.\./){2,}[^./][^/]*/src/`,
  message: 'Use a package through its index only.',
};
const noApps = { regex: '^@pico-playground/(web|cli)$', message: 'Nothing imports an app.' };
const noSimulator = {
  regex: '^@pico-playground/simulator$',
  message: 'Imports run one way: apps, then the simulator, then the rest.',
};
const noNode = { regex: '^node:', message: 'Packages run in the browser too.' };

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['**/dist', '.cache', 'public', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['apps/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "PropertyDefinition[key.name='notRewound'] > ArrayExpression > Literal",
          message: 'Name the fields through fieldNames(), so that the compiler checks them.',
        },
      ],
    },
  },
  forbid(['apps/*/src/**'], throughIndex, noApps),
  forbid(['packages/*/src/**'], throughIndex, noApps, noNode, noSimulator),
  forbid(['packages/library/src/**'], throughIndex, noApps),
);
