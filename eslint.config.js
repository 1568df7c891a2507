import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';

const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns: [tooling, ...patterns] }],
});
const tooling = { regex: '\\.\\./(test|scripts)/', message: 'The product uses no tests or scripts.' };
const platform = {
  regex: `^(electron(/.*)?|node:.*|${builtinModules.join('|')})$`,
  message: 'Only src-main may use Electron and Node.',
};
const electron = { regex: '^electron(/|$)', message: 'This file runs in plain Node.' };
const network = { regex: '^(node:)?(dgram|dns|http2?|https|net|tls)(/|$)', message: 'NetPD stays offline.' };
const main = { regex: '/src-main/(?!icon/)', message: 'Reach src-main through messages.' };
const renderer = { regex: '/src-renderer/|^(svelte|cytoscape)(/|$)', message: 'Only the window draws.' };
const heavyWork = {
  regex: '/src-core/(solve/|input/networks/(open|read)-source$|api/jobs/job-runner$)',
  allowTypeImports: true,
  message: 'Reading and solving happen in the utility process: run a job.',
};

export default ts.config(
  { ignores: ['dist', 'release', '.runtime', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'XMLHttpRequest'],
    },
  },
  {
    files: ['src-core/**/*.ts'],
    plugins: { netpd: { rules: { layers } } },
    rules: {
      'netpd/layers': 'error',
      ...forbid(platform, main, renderer),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch', 'require'],
    },
  },
  { files: ['src-main/**/*.ts'], rules: forbid(network, renderer, heavyWork) },
  {
    files: ['src-main/{cli,files}/**/*.ts', 'src-main/engine/worker.ts'],
    rules: forbid(network, renderer, electron),
  },
  {
    files: ['src-renderer/**/*.{ts,svelte}'],
    languageOptions: { globals: globals.browser },
    rules: forbid(platform, main, heavyWork),
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
);
