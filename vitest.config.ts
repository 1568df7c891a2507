import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { SLOW_UNIT_TESTS } from './scripts/setup/suites.mjs';

const STATE = 'test/renderer/state';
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
          exclude: [`${STATE}/**`, ...SLOW_UNIT_TESTS],
          testTimeout,
        },
      },
      { test: { name: 'slow', include: SLOW_UNIT_TESTS, testTimeout } },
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
