import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const STATE = 'test/renderer/state';
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'core', include: ['test/**/*.test.ts'], exclude: [`${STATE}/**`], testTimeout } },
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
