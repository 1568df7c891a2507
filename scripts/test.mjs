// npm test                              the core, and the main paths in the real app
// npm run test:rest                     the unit tests and the tests of the app that those leave out
// npm run test:unit [-- FILTER...]      Vitest alone
// npm run test:app [-- FILTER...]       Playwright alone, on the real app
import { APP, bundle, EVERYTHING } from './setup/bundle.mjs';
import { ensureSandbox, nodeWithScreen } from './setup/desktop.mjs';
import { ensureElectron } from './setup/electron.mjs';
import { runNode } from './setup/run.mjs';
import { mainPathsPattern, PLAYWRIGHT, VITEST } from './setup/suites.mjs';
import { ensureSystemPackages, FOR_MAPS, FOR_TESTS, trySystemPackages } from './setup/system-packages.mjs';

function testApp(args) {
  ensureSandbox(ensureElectron().program);
  nodeWithScreen([...PLAYWRIGHT, ...args]);
}

const SUITES = {
  async quick() {
    await bundle(EVERYTHING);
    runNode([...VITEST, '--project=!slow']);
    testApp(['--grep', mainPathsPattern()]);
  },
  async rest() {
    await bundle(EVERYTHING);
    runNode([...VITEST, '--project=slow']);
    testApp(['--grep-invert', mainPathsPattern()]);
  },
  async unit(filters) {
    await bundle(['cli']);
    runNode([...VITEST, ...filters]);
  },
  async app(filters) {
    await bundle(APP);
    testApp(filters);
  },
};

const [suite, ...filters] = process.argv.slice(2);
if (suite !== 'unit') ensureSystemPackages(FOR_TESTS);
trySystemPackages(FOR_MAPS);
await SUITES[suite](filters);
