import { rankSpecies } from '../../src-core/analyse/ranking/rank';
import { seededRandom } from '../../src-core/base/random';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { resolveNames } from '../../src-core/input/names/resolve-names';
import { applyRedList } from '../../src-core/model/apply-red-list';
import { createModel } from '../../src-core/model/model';
import { RISKS } from '../../src-core/model/red-list';
import { ladder } from '../support/deep-networks';

// npm run bench -- ranking [FILTER]: from categories to ranks, and matching names, for 100,000 simulated species.

const SPECIES = 100_000;
const isWanted = (name) => new RegExp(process.argv[2] ?? '').test(name);

function timed(name, run) {
  const before = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(before);
  console.log(`  ${name.padEnd(24)} ${((user + system) / 1e6).toFixed(2).padStart(6)} s CPU`);
  return result;
}

const shapes = {
  tree: () => simulateNetwork({ species: SPECIES, reticulations: 0, seed: 1 }),
  'small blobs': () => simulateNetwork({ species: SPECIES, reticulations: 5000, seed: 1, locality: 2 }),
  'one blob of 200 hybrids': () => simulateNetwork({ species: SPECIES, reticulations: 200, seed: 1 }),
  caterpillar: () => ladder(SPECIES, 'species'),
  'chain of blobs': () => ladder(SPECIES, 'beside'),
  'stacked hybrids': () => ladder(SPECIES, 'below'),
};
for (const [shape, build] of Object.entries(shapes)) {
  if (!isWanted(shape)) continue;
  console.log(shape);
  const [network, random] = [build(), seededRandom(1)];
  const given = network.species.map((name) => ({ name, category: RISKS[random.integer(0, 4)] }));
  const { rows } = timed('chances', () => applyRedList(network.species, given, { table: 'edge2' }));
  for (const measure of network.edgeCount < network.nodeCount ? ['network'] : ['network', 'all-paths']) {
    const model = timed(`model, ${measure}`, () => createModel(network, rows, measure));
    timed(`rank, ${measure}`, () => rankSpecies(model, rows));
  }
  timed('rank, every baseline 0', () => rankSpecies(createModel(network)));
}

if (isWanted('names')) {
  console.log('names: 150,000 rows');
  const word = (number) => [...String(number)].map((digit) => 'bcdfghklmn'[digit] + 'a').join('');
  const names = Array.from({ length: 1.5 * SPECIES }, (_, i) => `A${word(i >> 4)} ${word(i)}us`);
  const tips = names.slice(0, SPECIES).map((name) => name.replace(' ', '_'));
  const vouchered = tips.map((tip, i) => `${tip}_OM${i}`);
  timed('by spelling', () => resolveNames(names, tips));
  timed('by binomial', () => resolveNames(names, vouchered, { binomial: true }));
  timed('none matching', () => resolveNames(names, vouchered));
}
