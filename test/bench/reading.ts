// npm run bench -- reading [RUNS]
// Times whole runs of the command line on simulated files, from start to exit.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generateSimulated } from '../../src-core/generate/simulate/generate';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../src-core/output/write/write-newick';
import { posterior } from './reading/posterior';

const RUNS = Number(process.argv[2] ?? 5);
const MB = 1024 * 1024;
const folder = mkdtempSync(join(tmpdir(), 'netpd-bench-'));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

// On Linux a child inherits its parent's maxRSS, so its own peak is taken from /proc.
const USAGE = file(
  'usage.cjs',
  `const fs = require('fs');
  process.on('exit', () => {
    const usage = process.resourceUsage();
    if (process.platform === 'linux') usage.maxRSS = /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
    fs.writeFileSync('usage.json', JSON.stringify(usage));
  });`,
);

function time(command, args) {
  const started = performance.now();
  const run = spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 200 * MB });
  return { ...run, seconds: (performance.now() - started) / 1000 };
}

function netpd(args) {
  const run = time(process.execPath, ['-r', `./${USAGE}`, resolve('dist/cli/netpd.cjs'), ...args, '--json']);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
  return { ...run, cpu: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}

const least = (runs, key) => Math.min(...runs.map((run) => run[key]));

/** `refusal` is the code of the error that the input must get. */
function measure(title, args, refusal = undefined) {
  const runs = Array.from({ length: RUNS }, () => netpd(args));
  const [{ status, stderr }] = runs;
  if (refusal ? !stderr.includes(`[${refusal}]`) : status !== 0) throw new Error(`${title}: ${stderr}`);
  const cells = [
    least(runs, 'seconds').toFixed(2),
    least(runs, 'cpu').toFixed(2),
    least(runs, 'memory').toFixed(0),
  ];
  console.log(`| ${title} | ${cells.join(' | ')} |`);
}

function caterpillar(species) {
  return `${'('.repeat(species - 1)}t0:1${Array.from({ length: species - 1 }, (_, i) => `,t${i + 1}:1):1`).join('')};`;
}

function oversize() {
  truncateSync(join(folder, file('large.nwk', '(A,B);')), 201 * MB);
  return 'large.nwk';
}

function compareWithIqTree(tree) {
  const pairs = Array.from({ length: RUNS }, () => ({
    ours: netpd(['solve', tree, '-k', '20000']),
    theirs: time('iqtree2', ['-t', tree, '-k', '20000', '-root']),
  }));
  if (pairs[0].theirs.error) return console.log('iqtree2 is not installed, so it is not compared.');
  const [ours, theirs] = ['ours', 'theirs'].map((who) =>
    least(
      pairs.map((pair) => pair[who]),
      'seconds',
    ),
  );
  const score = JSON.parse(pairs[0].ours.stdout).score.toFixed(3);
  const theirScore = /tree length = (\S+)/.exec(pairs[0].theirs.stdout)?.[1];
  console.log(
    `The tree of 200,000 species: NetPD ${ours.toFixed(2)} s (score ${score}), IQ-TREE ${theirs.toFixed(2)} s (score ${theirScore}), ratio ${(ours / theirs).toFixed(2)}.`,
  );
}

try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, best of ${RUNS} runs\n`);
  console.log('| Input | Seconds | CPU seconds | Peak MB |\n|---|---|---|---|');
  const first = (name) => ['inspect', name, '--network', '1'];
  const tree = file(
    'tree.nwk',
    writeNewick(simulateNetwork({ species: 200_000, reticulations: 0, seed: 1 })),
  );
  const { text, table } = generateSimulated({ species: 100_000, reticulations: 5000, seed: 1, locality: 1 });
  const network = file('network.nwk', text);
  const zeros = gzipSync(Buffer.alloc(1000 * MB));

  measure('Three species, solved', ['solve', file('small.nwk', '((A:1,B:1):1,C:2);'), '-k', '2']);
  measure('Tree of 200,000 species, solved for k = 20,000', ['solve', tree, '-k', '20000']);
  measure('Caterpillar of 100,000 species', first(file('deep.nwk', caterpillar(100_000))));
  measure('100,000 species and 5,000 reticulations', first(network));
  measure('The same with its species table', [...first(network), '--species', file('table.csv', table)]);
  for (const size of [50, 100]) {
    measure(
      `Posterior sample of ${size} MB, first network`,
      first(file('sample.trees', posterior(size * MB))),
    );
  }
  measure('Refused: a file of 201 MB', first(oversize()), 'file-too-large');
  measure('Refused: gzip of 1,000 MB of zeros', first(file('bomb.gz', zeros)), 'file-too-large');
  measure('Refused: 1,200,000 nodes', first(file('many.nwk', caterpillar(600_000))), 'network-too-large');
  measure(
    'Refused: 199 MB of "("',
    first(file('open.nwk', Buffer.alloc(199 * MB, '('))),
    'network-too-large',
  );
  console.log();
  compareWithIqTree(tree);
} finally {
  rmSync(folder, { recursive: true });
}
