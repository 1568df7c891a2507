import { spawnSync } from 'node:child_process';

export const PYTHON = '/usr/bin/python3';

export const hasGdal = spawnSync(PYTHON, ['-c', 'import osgeo.ogr']).status === 0;
if (!hasGdal) console.warn('There is no GDAL for Python (python3-gdal): checks against it are skipped.');

/** Runs Python with `ogr`, `osr` and `given`, and returns what it leaves in `result`. */
export function askGdal(script, given) {
  const program = `import json, sys\nfrom osgeo import ogr, osr\nogr.UseExceptions()\ngiven = json.load(sys.stdin)\n${script}\nprint(json.dumps(result))`;
  const { status, stdout, stderr } = spawnSync(PYTHON, ['-c', program], {
    input: JSON.stringify(given),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
