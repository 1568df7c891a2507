import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { simulateSpecies } from '../../../src-core/generate/simulate/simulate-species';
import { complete, requireSolvable } from '../../../src-core/input/completion/complete';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { createModel } from '../../../src-core/model/model';
import { readSource } from '../../support/read-source';

const SHARED = resolve('../shared');
const fileAt = (path) => ({ name: basename(path), bytes: readFileSync(resolve(SHARED, path)) });

/** The cases with known optima, if the folder of shared files is beside the checkout. */
export function listedCases() {
  const list = resolve(SHARED, 'bench/cases.tsv');
  if (!existsSync(list)) {
    console.log('Tiers A to D are skipped: ../shared/bench/cases.tsv is absent.');
    return [];
  }
  const [, ...rows] = readFileSync(list, 'utf8').trimEnd().split(/\r?\n/);
  const listed = rows.map((row) => {
    const [group, file, network, table, measure, budget, score, claim, source] = row.split('\t');
    return {
      group,
      name: `${basename(file)} ${measure} ${table ? 'budget' : 'k'}=${budget}`,
      file,
      index: Number(network) - 1,
      table,
      measure,
      budget: table ? { kind: 'money', amount: budget } : { kind: 'count', amount: Number(budget) },
      known: { score: Number(score), isOptimal: claim === 'optimal' },
      published: Number(/its time ([\d.]+) s/.exec(source)?.[1]) || undefined,
    };
  });
  const { file, index, measure } = listed.find(({ name }) => name.startsWith('coronavirus'));
  return [
    ...listed,
    { group: 'curve', name: `${basename(file)} ${measure}`, file, index, measure },
    {
      group: 'ties',
      name: 'equal-survival.nwk k=30',
      file: 'faults/equal-survival.nwk',
      index: 0,
      table: 'faults/equal-survival.csv',
      budget: { kind: 'count', amount: 30 },
    },
  ];
}

/** Each list holds the values of one setting; there is a case for every combination. */
function simulated(group, lists) {
  const combine = (cases, [key, values]) =>
    cases.flatMap((one) => values.map((value) => ({ ...one, [key]: value })));
  return Object.entries({ seed: [1], ...lists })
    .reduce(combine, [{}])
    .map(({ n, r, seed, locality, ...rest }) => {
      const { k, money, survival, limit } = rest;
      const settings = Object.entries({ n, r, seed, ...rest }).map((pair) => pair.join('='));
      return {
        group,
        name: `simulated ${settings.join(' ')}`,
        simulation: { species: n, reticulations: r, seed, locality },
        survival,
        timeLimit: limit,
        budget: money ? { kind: 'money', amount: String(money) } : k && { kind: 'count', amount: k },
      };
    });
}

/** Cases from the project's own simulator. One without a budget is a whole curve. */
export function simulatedCases() {
  return [
    ...simulated('curve', { n: [200], r: [15], seed: [1, 2, 3] }),
    ...simulated('local', { n: [10_000], r: [500], locality: [2], k: [100, 1000, 5000] }),
    ...simulated('local', { n: [100_000], r: [5000], locality: [2], k: [1000, 10_000, 50_000] }),
    ...simulated('level', { n: [200, 1000], r: [20, 50], seed: [1, 2], k: [5, 10, 25] }),
    ...simulated('costs', { n: [200, 1000], r: [20, 100], money: [50, 250, 1000] }),
    ...simulated('dense', { n: [200, 1000], r: [100, 300], k: [10, 25, 50] }),
    ...simulated('dense', { n: [200], r: [300], seed: [2, 3, 4], k: [10] }),
    ...simulated('vast', { n: [20_000], r: [3000], k: [40, 400] }),
    ...simulated('ties', { n: [200], r: [15, 50], survival: ['0.1', '0.5', '0.9'], k: [10, 40] }),
    ...simulated('ties', { n: [500], r: [30], seed: [2, 3], survival: ['0.3', '0.7'], k: [30] }),
    ...simulated('limit', { n: [100_000], r: [5000], locality: [2], limit: [0.5], k: [1000, 50_000] }),
    ...simulated('limit', { n: [100_000], r: [5000], locality: [2], limit: [0.5], money: [1e5, 1e6] }),
  ];
}

export async function modelOf({ file, index, table, measure, simulation, survival, budget }) {
  if (simulation !== undefined) {
    const network = simulateNetwork(simulation);
    if (budget?.kind === 'money') return createModel(network, simulateSpecies(network, simulation.seed));
    return createModel(network, survival ? network.species.map((name) => ({ name, survival })) : []);
  }
  const network = requireSolvable(complete(readSource([fileAt(file)]).entries[index].read(), {}));
  const rows = table ? (await previewTable(fileAt(table), network.species)).rows : [];
  return createModel(network, rows, measure);
}
