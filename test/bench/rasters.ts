// npm run bench -- rasters [RASTERS [RANGES]]: gridding simulated maps, beside GDAL. They are kept in a temporary folder.
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gridOccurrences } from '../../src-core/input/sites/gridding/grid-occurrences';
import { writeGriddedOccurrences } from '../../src-core/input/sites/gridding/gridded-file';
import { readOccurrences } from '../../src-core/input/sites/read-occurrences';
import { readFiles } from '../../src-main/files/read-files';
import { hasGdal, PYTHON } from '../support/gdal';

const rasterCount = Number(process.argv[2] ?? 500);
const rangeCount = Number(process.argv[3] ?? 2 * rasterCount);
const FOLDER = join(tmpdir(), 'netpd-bench-rasters');

function withGdal(command, folder, count) {
  const args = ['test/bench/rasters/with-gdal.py', command, folder, String(count)];
  const { status, stdout, stderr } = spawnSync(PYTHON, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** From the files on disk to the occurrences, by way of what a project keeps. */
async function withNetpd(paths, count, options) {
  const tips = Array.from({ length: count }, (_, species) => `Aus_sp${species}`);
  const before = process.cpuUsage();
  const started = performance.now();
  const text = writeGriddedOccurrences(await gridOccurrences(await readFiles(paths), { tips, options }));
  const kept = [{ name: 'gridded', bytes: new TextEncoder().encode(text) }];
  const { sites, occurrences } = await readOccurrences(kept, tips, { presence: 'amount' });
  const { user, system } = process.cpuUsage(before);
  return {
    seconds: (user + system) / 1e6,
    wallSeconds: (performance.now() - started) / 1000,
    sites: sites.length,
    occurrences: occurrences.name.length,
    total: occurrences.amounts.reduce((sum, amount) => sum + amount),
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

function report(name, ours, gdal, misses) {
  const times = `${ours.seconds.toFixed(2)} s CPU (${ours.wallSeconds.toFixed(2)} s wall), GDAL ${gdal.seconds.toFixed(2)} s CPU`;
  const missed = Object.keys(misses).filter((miss) => misses[miss]);
  console.log(
    `${name}: ${times}; ${ours.sites} sites, ${ours.occurrences} occurrences, peak ${ours.megabytes.toFixed(0)} MB`,
  );
  if (missed.length === 0) return;
  console.log(`  MISSED: ${missed.join('; ')} (GDAL finds ${gdal.occurrences} occurrences)`);
  process.exitCode = 1;
}

async function benchRasters() {
  const folder = join(FOLDER, 'rasters');
  withGdal('simulate_rasters', folder, rasterCount);
  const paths = Array.from({ length: rasterCount }, (_, species) => join(folder, `Aus_sp${species}.tif`));
  const gdal = withGdal('merge_rasters', folder, rasterCount);
  const ours = await withNetpd(paths, rasterCount, { mergeCells: 25 });
  report(`${rasterCount} rasters of 7.2 million cells, merged 25 by 25`, ours, gdal, {
    'the same occurrences and amounts as GDAL':
      ours.occurrences !== gdal.occurrences || ours.total !== gdal.total,
    "within 3 times GDAL's time": ours.seconds > 3 * gdal.seconds,
    'in 1 GB': ours.megabytes > 1000,
  });
}

async function benchRanges() {
  const folder = join(FOLDER, `ranges-${rangeCount}`);
  withGdal('simulate_ranges', folder, rangeCount);
  const gdal = withGdal('rasterise_ranges', folder, rangeCount);
  for (const [file, options] of [
    ['ranges.shp', { grid: 0.25 }],
    ['ranges.shp', { grid: 27.5, gridUnit: 'km' }],
    ['ranges.geojson', { grid: 0.25 }],
  ]) {
    const ours = await withNetpd([join(folder, file)], rangeCount, options);
    const isAsGdal = options.gridUnit === undefined;
    report(
      `${rangeCount} ranges of 5,000 corners, ${file} onto cells of ${options.grid}${options.gridUnit ?? '°'}`,
      ours,
      gdal,
      {
        // GDAL also counts the cells that an edge only touches.
        "GDAL's occurrences, to 1%": isAsGdal && Math.abs(ours.occurrences / gdal.occurrences - 1) > 0.01,
        "GDAL's area": isAsGdal && Math.abs(ours.total / gdal.total - 1) > 1e-6,
        'within 10 s': ours.seconds > 10,
      },
    );
  }
}

async function main() {
  if (!hasGdal) return;
  if (rasterCount > 0) await benchRasters();
  if (rangeCount > 0) await benchRanges();
}

void main();
