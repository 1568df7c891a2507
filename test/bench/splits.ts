// npm run bench -- splits: how long the command line takes to open and to solve simulated split networks.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simulateSplits, splitsNexus } from '../support/simulated-splits';

const CASES = [
  { taxa: 100, splits: 400, isCircular: true },
  { taxa: 500, splits: 2000, isCircular: true, opensWithin: 3 },
  { taxa: 500, splits: 2000, isCircular: false, opensWithin: 3 },
  { taxa: 2000, splits: 10_000, isCircular: true },
];
const TIME_LIMIT = '10';

/** One whole process of the command line. */
function timed(...args) {
  const started = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, ['dist/cli/netpd.cjs', ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === null || stdout === '') throw new Error(stderr);
  return { seconds: (performance.now() - started) / 1000, answer: JSON.parse(stdout) };
}

const folder = mkdtempSync(join(tmpdir(), 'netpd-bench-'));
console.log(['taxa', 'splits', 'cycle', 'open', 'k = 5', 'k = a tenth'].join('\t'));
for (const { taxa, splits, isCircular, opensWithin = Infinity } of CASES) {
  const file = join(folder, 'splits.nex');
  writeFileSync(file, splitsNexus(simulateSplits(taxa, splits, 1, isCircular)));
  const { seconds } = timed('inspect', file);
  const solved = [5, taxa / 10].map((k) => {
    const { seconds, answer } = timed('solve', file, '-k', String(k), '--time-limit', TIME_LIMIT);
    const gap = (100 * (answer.upperBound / answer.score - 1)).toPrecision(2);
    return `${seconds.toFixed(2)} s, ${answer.status === 'optimal' ? 'proved' : `within ${gap}%`}`;
  });
  console.log([taxa, splits, isCircular ? 'yes' : 'no', `${seconds.toFixed(2)} s`, ...solved].join('\t'));
  if (seconds <= opensWithin) continue;
  console.log(`MISSED: it must open within ${opensWithin} s.`);
  process.exitCode = 1;
}
rmSync(folder, { recursive: true });
