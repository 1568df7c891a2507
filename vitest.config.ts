import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { SLOW_UNIT_TESTS } from './scripts/setup/suites.mjs';

const STATE = 'test/renderer/state';
/** The files of the core share their modules, which saves a third of their time. These replace a module, and so cannot. */
const ISOLATED = ['test/api/jobs/progress.test.ts', 'test/main/disk-faults.test.ts'];
const setupFiles = ['test/support/temporary-folder.ts'];
const testTimeout = 120_000;

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'core',
          include: ['test/**/*.test.ts'],
          exclude: [`${STATE}/**`, ...ISOLATED, ...SLOW_UNIT_TESTS],
          isolate: false,
          setupFiles,
          testTimeout,
        },
      },
      { test: { name: 'isolated', include: ISOLATED, testTimeout } },
      { test: { name: 'slow', include: SLOW_UNIT_TESTS, setupFiles, testTimeout } },
      // The window's state is compiled as for a browser, or its effects would never run, and is then run in Node.
      {
        plugins: [svelte({ configFile: false })],
        resolve: { conditions: ['browser'] },
        test: {
          name: 'state',
          include: [`${STATE}/*.test.ts`],
          environment: `./${STATE}/environment.ts`,
          setupFiles: [`${STATE}/bridge.ts`],
          testTimeout,
        },
      },
    ],
  },
});
