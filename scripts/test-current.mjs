// npm run test:current                         both of these, on Node 24
// npm run test:current -- unit [FILTER...]     the unit tests
// npm run test:current -- window [FILTER...]   the window's main paths, or other tests of it, in Debian's Chromium
import { delimiter, dirname } from 'node:path';
import { bundle, EVERYTHING } from './setup/bundle.mjs';
import { CURRENT_NODE, ensureNode } from './setup/other-node.mjs';
import { fail, runProgram } from './setup/run.mjs';
import { mainPathsPattern, PLAYWRIGHT, VITEST } from './setup/suites.mjs';
import { ensureSystemPackages, FOR_CHROMIUM } from './setup/system-packages.mjs';

const [suite, ...filters] = process.argv.slice(2);
if (![undefined, 'unit', 'window'].includes(suite)) fail(`The suites are unit and window, not ${suite}.`);
const program = ensureNode(CURRENT_NODE);
const env = { ...process.env, PATH: `${dirname(program)}${delimiter}${process.env.PATH}` };
if (suite !== 'unit') ensureSystemPackages(FOR_CHROMIUM);
await bundle(suite === 'unit' ? ['cli'] : EVERYTHING);

runProgram(program, ['--version']);
if (suite !== 'window') runProgram(program, [...VITEST, ...filters], { env });
if (suite !== 'unit') {
  runProgram('chromium', ['--version']);
  const chosen = filters.length > 0 ? filters : ['--grep', mainPathsPattern()];
  runProgram(program, [...PLAYWRIGHT, '--config=test/app/chromium', ...chosen], { env });
}
