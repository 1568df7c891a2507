// npm run test:current                         both of these, on Node 24
// npm run test:current -- unit [FILTER...]     the unit tests
// npm run test:current -- window [FILTER...]   the window's main paths, or other tests of it, in Debian's Chromium
import { execFileSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { bundle, EVERYTHING } from './setup/bundle.mjs';
import { CURRENT_NODE, ensureNode } from './setup/other-node.mjs';
import { fail, ROOT, runProgram } from './setup/run.mjs';
import { ensureSystemPackages, FOR_CHROMIUM } from './setup/system-packages.mjs';

/** Patterns for a test's file and title. The last three work on bundled examples. */
const MAIN_PATHS = [
  'main-path.spec',
  'export.spec',
  'project.spec',
  'red-list.spec.* the example ',
  'sites.spec.* the example ',
  'calibration.spec.* the sedges ',
];

const [suite, ...filters] = process.argv.slice(2);
if (![undefined, 'unit', 'window'].includes(suite)) fail(`The suites are unit and window, not ${suite}.`);
const program = ensureNode(CURRENT_NODE);
const env = { ...process.env, PATH: `${dirname(program)}${delimiter}${process.env.PATH}` };
if (suite !== 'unit') ensureSystemPackages(FOR_CHROMIUM);
await bundle(suite === 'unit' ? ['cli'] : EVERYTHING);

runProgram(program, ['--version']);
if (suite !== 'window') runProgram(program, ['node_modules/vitest/vitest.mjs', 'run', ...filters], { env });
if (suite !== 'unit') {
  runProgram('chromium', ['--version']);
  const playwright = ['node_modules/@playwright/test/cli.js', 'test', '--config=test/app/chromium'];
  const list = execFileSync(program, [...playwright, '--list'], { cwd: ROOT, env, encoding: 'utf8' });
  const lost = MAIN_PATHS.find((pattern) => !new RegExp(pattern).test(list));
  if (lost !== undefined) fail(`No test matches "${lost}". Correct MAIN_PATHS in scripts/test-current.mjs.`);
  runProgram(program, [...playwright, ...(filters.length > 0 ? filters : ['--grep', MAIN_PATHS.join('|')])], {
    env,
  });
}
