// npm run bench -- targets [--only REGEX] [--plain SECONDS]: sites under range targets, beside a plain HiGHS model of
// minimum shortfall, which gets 5 s unless told (0 leaves it out). REGEX is matched against "GROUP NAME".
// Each case runs in a new process, and times include compiling the sites.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { targetsHeld } from '../../src-core/analyse/sites/targets-held';
import { Clock } from '../../src-core/base/clock';
import { createModel } from '../../src-core/model/model';
import { compileSites } from '../../src-core/model/site-model';
import { TOLERANCE } from '../../src-core/model/solution';
import { score } from '../../src-core/score/score';
import { loadSiteSolver } from '../../src-core/solve/sites/highs';
import { solveSites } from '../../src-core/solve/sites/solve-sites';
import { hasShared, SHARED } from '../support/shared';
import { readReal, simulateSites, TARGET_CASES } from './sites/cases';
import { minimiseShortfall } from './sites/shortfall-model';
import { timed } from './sites/timed';

const { values: flags } = parseArgs({
  options: { only: { type: 'string' }, plain: { type: 'string', default: '5' }, case: { type: 'string' } },
});
const plainSeconds = Number(flags.plain);
const simulated = (name, ...counts) => counts.map((count) => ({ name, rangeTarget: '30%', count }));

// A search ends at its time limit, or once its gap is `enough`. `good` is when it had the listed score or, with none
// listed, came within the gap of the must.
const GROUPS = {
  listed: {
    cases: hasShared ? TARGET_CASES : [],
    read: ({ name }) => readReal(name),
    ...{ seconds: 10, enough: 0 },
    must: ['the listed score in 2 s, within 0.01% in 10 s', ({ good, gap }) => good <= 2 && gap <= 1e-4],
    aim: ['proved in 2 s', ({ gap, wall }) => gap === 0 && wall <= 2],
  },
  records: {
    cases: simulated('simulated: 250 species, 10,000 sites', 500, 3000),
    read: () => simulateSites({ species: 250, reticulations: 0, side: 100, radius: 52, seed: 1 }),
    ...{ seconds: 3, enough: 1e-4, goodGap: 1e-4 },
    must: ['within 0.01% in 3 s', ({ good }) => good <= 3],
    aim: ['in 1 s', ({ good }) => good <= 1],
  },
  network: {
    cases: simulated('simulated: 5,000 species, 10,000 sites', 300, 3000),
    read: () => simulateSites({ species: 5000, reticulations: 200, side: 100, radius: 6, seed: 1 }),
    ...{ seconds: 10, enough: 1e-3, goodGap: 1e-2 },
    must: ['within 1% in 10 s, in 2 GB', ({ good, megabytes }) => good <= 10 && megabytes <= 2000],
    aim: ['within 0.1%', ({ gap }) => gap <= 1e-3],
  },
};

function solveOurs(compile, { count, known }, { seconds, enough, goodGap }) {
  let gap = 1;
  let good = 1e9;
  const clock = new Clock({ timeLimit: seconds, shouldStop: () => gap < enough });
  const model = compile();
  const note = (chosen, bound) => {
    const value = score(model, chosen);
    gap = bound === undefined ? 0 : 1 - value / bound;
    if (known ? value >= known * (1 - TOLERANCE) : gap <= goodGap) good = Math.min(good, clock.seconds);
  };
  const { chosen, unproved } = solveSites(model, { kind: 'count', amount: count }, clock, note);
  note(chosen, unproved?.upperBound);
  return { model, chosen, gap, good };
}

async function measure(task) {
  const group = GROUPS[task.group];
  const { network, sites } = group.read(task);
  const compile = () => compileSites(createModel(network), sites, task);
  await loadSiteSolver();
  globalThis.gc();
  const { model, chosen, ...result } = timed(() => {
    if (!task.isPlain) return solveOurs(compile, task, group);
    const model = compile();
    return { model, ...minimiseShortfall(model, task.count, plainSeconds) };
  });
  const { met, total } = targetsHeld(model, chosen);
  return {
    ...result,
    score: score(model, chosen),
    met,
    total,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

/** HiGHS can overrun its limit by far on a large program, and is then ended. */
function inNewProcess(task) {
  const args = ['--expose-gc', process.argv[1], '--case', JSON.stringify(task), '--plain', flags.plain];
  const timeout = task.isPlain ? 2000 * (plainSeconds + 2) : undefined;
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout });
  if (status !== 0 && !task.isPlain) throw new Error(stderr);
  return status === 0 ? JSON.parse(stdout) : undefined;
}

const WIDTHS = [15, 9, 7, 7, 7, 6, 11, 10, 12, 6];
const print = (name, ...cells) =>
  console.log(name.padEnd(52) + cells.map((cell, i) => `${cell}`.padStart(WIDTHS[i])).join(''));
const isWanted = (title) => new RegExp(flags.only ?? '').test(title);

function plainCells(task) {
  if (plainSeconds === 0) return [];
  const plain = inNewProcess({ ...task, isPlain: true });
  if (!plain?.score) return ['no plan'];
  return [(plain.isProved ? '' : '>') + plain.wall.toFixed(2), plain.score.toPrecision(6), plain.met];
}

function runCase(task) {
  const result = inNewProcess(task);
  const { score, gap, good, wall, cpu, megabytes, met, total } = result;
  print(
    task.title,
    ...[score.toPrecision(11), gap === 0 ? 'optimal' : `${(100 * gap).toFixed(4)}%`],
    ...[good > wall ? 'never' : good.toFixed(2), wall.toFixed(2), cpu.toFixed(2), megabytes.toFixed(0)],
    ...[`${met}/${total}`, ...plainCells(task)],
  );
  if (score > task.known * (1 + TOLERANCE) || score / (1 - gap) < task.known * (1 - TOLERANCE)) {
    console.log(`  WRONG: the optimum is ${task.known}`);
    process.exitCode = 1;
  }
  return result;
}

function judge(group, results, { must, aim }) {
  for (const [kind, [words, holds]] of results.length > 0 ? Object.entries({ must, aim }) : [])
    console.log(`  ${group}, ${kind}: ${words}: ${results.filter(holds).length} of ${results.length}`);
}

/** Whole commands on the trees of southern Africa, from the start of the process. */
function runCommands() {
  const folder = mkdtempSync(join(tmpdir(), 'netpd-bench-'));
  const [tree, sites] = ['tree.nwk', 'sites-wide.csv'].map((name) =>
    join(SHARED, 'practice/southern-africa-trees', name),
  );
  const commands = ['curve', 'curve --range-target 30%', 'report -k 5', 'report -k 36 --range-target 30%'];
  const results = commands
    .filter((command) => isWanted(`commands ${command}`))
    .map((command) => {
      const [name, ...rest] = command.split(' ');
      const out = name === 'report' ? ['--out', join(folder, 'report.html')] : [];
      const args = ['dist/cli/netpd.cjs', name, tree, '--sites', sites, ...rest, ...out, '--json'];
      const { wall, stdout } = timed(() => spawnSync(process.execPath, args, { encoding: 'utf8' }));
      const answer = JSON.parse(stdout);
      const gap = Math.max(...(answer.points ?? [answer]).map((one) => 1 - one.score / one.upperBound || 0));
      print(
        `Africa: ${command}`,
        '',
        gap === 0 ? 'optimal' : `${(100 * gap).toFixed(4)}%`,
        '',
        wall.toFixed(2),
      );
      return wall;
    });
  rmSync(folder, { recursive: true });
  judge('commands', results, {
    must: ['3 s each', (wall) => wall <= 3],
    aim: ['1 s each', (wall) => wall <= 1],
  });
}

function runAll() {
  print('case', 'score', 'gap', 'good s', 'wall s', 'CPU s', 'MB', 'met', 'plain s', 'its score', 'met');
  for (const [group, spec] of Object.entries(GROUPS)) {
    const tasks = spec.cases.map((task) => ({
      ...task,
      group,
      title: `${task.name}, ${task.rangeTarget}, k ${task.count}`,
    }));
    judge(group, tasks.filter(({ title }) => isWanted(`${group} ${title}`)).map(runCase), spec);
  }
  if (hasShared) runCommands();
}

if (flags.case === undefined) runAll();
else measure(JSON.parse(flags.case)).then((result) => console.log(JSON.stringify(result)));
