import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { median } from './measure';

function timed(command, args) {
  const started = performance.now();
  const { stdout, error, status } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { stdout, ran: error === undefined && status === 0, seconds: (performance.now() - started) / 1000 };
}

/** Whole processes on one simulated tree, taking turns. Returns false if the scores differ or NetPD is the slower. */
export function compareWithIqtree() {
  const folder = mkdtempSync(join(tmpdir(), 'netpd-bench-'));
  try {
    const tree = join(folder, 'tree.nwk');
    writeFileSync(tree, writeNewick(simulateNetwork({ species: 200_000, reticulations: 0, seed: 1 })));
    const runs = Array.from({ length: 5 }, () => ({
      ours: timed(process.execPath, ['dist/cli/netpd.cjs', 'solve', tree, '-k', '20000', '--json']),
      theirs: timed('iqtree2', ['-t', tree, '-k', '20000', '-root', '-redo']),
    }));
    const { score } = JSON.parse(runs[0].ours.stdout);
    const ours = median(runs.map((run) => run.ours.seconds));
    console.log(`\nSimulated tree, n=200000, k=20000, whole process: ${ours.toFixed(2)} s, score ${score}`);
    if (!runs[0].theirs.ran) {
      console.log('The comparison is skipped: iqtree2 did not run.');
      return true;
    }
    const theirs = median(runs.map((run) => run.theirs.seconds));
    const printed = Number(/PD score is ([\d.e+]+)/.exec(readFileSync(`${tree}.pda`, 'utf8'))[1]);
    console.log(
      `iqtree2: ${theirs.toFixed(2)} s, score ${printed}. NetPD takes ${(ours / theirs).toFixed(2)} times as long.`,
    );
    if (ours >= theirs) console.log('MISSED: NetPD must be the faster.');
    // IQ-TREE prints six digits.
    return Math.abs(printed - score) <= 1e-5 * score && ours < theirs;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
