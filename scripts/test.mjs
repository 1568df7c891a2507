// npm test                              everything
// npm run test:unit [-- FILTER...]      Vitest alone
// npm run test:app [-- FILTER...]       Playwright alone, on the real app
import { APP, bundle, EVERYTHING } from './setup/bundle.mjs';
import { ensureSandbox, nodeWithScreen } from './setup/desktop.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { runNode } from './setup/run.mjs';
import { ensureSystemPackages, FOR_MAPS, FOR_TESTS, trySystemPackages } from './setup/system-packages.mjs';

const [suite, ...filters] = process.argv.slice(2);
if (suite !== 'unit') ensureSystemPackages(FOR_TESTS);
trySystemPackages(FOR_MAPS);
await bundle({ all: EVERYTHING, unit: ['cli'], app: APP }[suite]);
if (suite !== 'app') runNode(['node_modules/vitest/vitest.mjs', 'run', ...filters]);
if (suite !== 'unit') {
  ensureSandbox(ensureElectron().program);
  nodeWithScreen(['node_modules/@playwright/test/cli.js', 'test', ...filters]);
}
