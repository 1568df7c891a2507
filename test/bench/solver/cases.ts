import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { complete, requireSolvable } from '../../../src-core/complete/complete';
import { createModel } from '../../../src-core/problem/model';
import { readSource } from '../../../src-core/read/read-source';
import { simulateNetwork } from '../../../src-core/simulate/simulate-network';
import { simulateSpecies } from '../../../src-core/simulate/simulate-species';
import { previewTable } from '../../../src-core/species/preview-table';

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
  return rows.map((row) => {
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
}

function simulated(group, species, reticulations, seed, amount, more = {}) {
  const task = amount === 'curve' ? 'every k' : `${more.traits === 'table' ? 'budget' : 'k'}=${amount}`;
  return {
    group,
    name: `simulated n=${species} r=${reticulations} seed=${seed} ${task}`,
    simulation: { species, reticulations, seed, locality: more.locality },
    traits: more.traits,
    budget:
      amount === 'curve'
        ? undefined
        : more.traits === 'table'
          ? { kind: 'money', amount: String(amount) }
          : { kind: 'count', amount },
  };
}

const each = (lists, make) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((one) => [...row, one])), [[]]).map(make);

/** Cases from the project's own simulator. */
export function simulatedCases() {
  return [
    ...[1, 2, 3].map((seed) => simulated('curve', 200, 15, seed, 'curve')),
    ...each(
      [
        [10_000, 100_000],
        [0.01, 0.1, 0.5],
      ],
      ([n, share]) => simulated('local', n, n / 20, 1, n * share, { locality: 2 }),
    ),
    ...each(
      [
        [200, 1000],
        [20, 50],
        [1, 2],
        [5, 10, 25],
      ],
      ([n, r, seed, k]) => simulated('level', n, r, seed, k),
    ),
    ...each([[200, 1000], [100, 300], [1], [10, 25, 50]], ([n, r, seed, k]) =>
      simulated('dense', n, r, seed, k),
    ),
    ...each([[200, 1000], [20, 100], [1], [50, 250, 1000]], ([n, r, seed, b]) =>
      simulated('costs', n, r, seed, b, { traits: 'table' }),
    ),
    ...each([[200, 1000], [20, 100], [1], [10, 25]], ([n, r, seed, k]) =>
      simulated('likely', n, r, seed, k, { traits: 'likely' }),
    ),
  ];
}

export async function modelOf({ file, index, table, measure, simulation, traits }) {
  if (simulation !== undefined) {
    const network = simulateNetwork(simulation);
    const rows = traits === undefined ? [] : simulateSpecies(network, simulation.seed);
    // Survival of 0.9 to 1 is the hardest kind: nothing saturates, yet little is left to gain.
    const likely = ({ name, survival }) => ({ name, survival: (0.8 + Number(survival) / 5).toFixed(3) });
    return createModel(network, traits === 'likely' ? rows.map(likely) : rows);
  }
  const network = requireSolvable(complete(readSource([fileAt(file)]).entries[index].read(), {}));
  const rows = table ? (await previewTable(fileAt(table), network.species)).rows : [];
  return createModel(network, rows, measure);
}
