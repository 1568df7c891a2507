// What `npm test` runs is the core and the main paths. `npm run test:rest` runs everything else.
import { execFileSync } from 'node:child_process';
import { fail, ROOT } from './run.mjs';

export const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];
export const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test'];

/** The unit tests that `npm test` leaves out: fuzzing, large cases, public files, GDAL, and most whole commands. */
export const SLOW_UNIT_TESTS = [
  'test/**/{fuzz,practice,public-files,corpus,limits,extremes,highs}.test.ts',
  'test/**/larger*.test.ts',
  'test/cli/!(commands|sites|targets).test.ts',
  'test/faults/shapes.test.ts',
  'test/generate/hardness/*.test.ts',
  'test/input/maps/rasters.test.ts',
  'test/input/sites/{messy-sheets,points}.test.ts',
  'test/main/{download,pool,repository}.test.ts',
  'test/output/report/{plans,studies}.test.ts',
  'test/solve/exact/solve-exactly.test.ts',
  'test/solve/fast/{fast,tangents}.test.ts',
  'test/solve/oracle.test.ts',
  'test/solve/sites/bounds.test.ts',
  'test/solve/switchings/solve-switchings.test.ts',
];

/** Patterns for the file and title of each test that follows a main path in the window. None needs public files. */
const MAIN_PATHS = [
  'main-path.spec.* opens a file, ',
  'main-path.spec.* a long search ',
  'main-path.spec.* opens by drop, ',
  'export.spec.* every format, ',
  'project.spec.* keeps everything, ',
  'red-list.spec.* the example ',
  'sites.spec.* the example ',
  'calibration.spec.* the sedges ',
  'plans.spec.* the simulated geckos ',
  'rasters.spec.* simulated rasters ',
  'splits.spec.* from simulated splits ',
  'taxonomy.spec.* one file of records ',
];

/** The pattern of all main paths. It fails if a test was renamed, so that none drops out unnoticed. */
export function mainPathsPattern() {
  const list = execFileSync(process.execPath, [...PLAYWRIGHT, '--list'], { cwd: ROOT, encoding: 'utf8' });
  const lost = MAIN_PATHS.find((pattern) => !new RegExp(pattern).test(list));
  if (lost !== undefined) fail(`No test matches "${lost}". Correct MAIN_PATHS in scripts/setup/suites.mjs.`);
  return MAIN_PATHS.join('|');
}
