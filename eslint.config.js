import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const platform = { group: ['electron', 'node:*'], message: 'Only src-main may use Electron and Node.' };
const main = { group: ['**/src-main/**'], message: 'Reach src-main through messages.' };
const renderer = { group: ['**/src-renderer/**', 'svelte', 'cytoscape'], message: 'Only the window draws.' };

export default ts.config(
  { ignores: ['dist', 'release', '.runtime', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-core/**'],
    rules: {
      ...forbid(platform, main, renderer),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch', 'require'],
    },
  },
  { files: ['src-main/**'], rules: forbid(renderer) },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbid(platform, main),
  },
  { files: ['scripts/**', 'test/**', '*.js'], languageOptions: { globals: globals.node } },
);
