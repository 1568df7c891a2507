import { defineConfig } from '@playwright/test';
import config from '../../../playwright.config';

/** The same tests as in Electron. Those of the shell and of real keys are about Electron itself, and stay there. */
export default defineConfig({
  ...config,
  testDir: '..',
  testMatch: ['drawing/*.spec.ts', 'sites/*.spec.ts', 'window/*.spec.ts'],
  testIgnore: 'keyboard.spec.ts',
  outputDir: '../../../test-results/chromium',
  projects: [{ name: 'chromium' }],
});
