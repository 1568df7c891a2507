import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeNewick } from '../../src-core/output/write/write-newick';
import { simulateSites } from '../bench/sites/cases';

/**
 * Simulated sites that branch and bound hands to HiGHS, for the tests of what is installed.
 * test/cli/highs.test.ts checks that it still does. `solvePlainly` gives the same optimum.
 */
export const FOR_HIGHS = { k: 32, score: 457.468242 };

/** Returns the two files, and the arguments of `netpd` that solve them. */
export function writeForHighs(folder: string) {
  const { network, sites: given } = simulateSites({
    species: 600,
    reticulations: 0,
    side: 24,
    radius: 1.5,
    seed: 1,
  });
  const { start, species } = given.occurrences;
  const rows = given.sites.flatMap(({ name }, site) =>
    Array.from(species.subarray(start[site], start[site + 1]), (one) => `${name},${network.species[one]}`),
  );
  const [tree, table] = ['arbre.nwk', 'relevés 样地.csv'].map((name) => join(folder, name));
  writeFileSync(tree, writeNewick(network));
  writeFileSync(table, ['site,species', ...rows].join('\r\n'));
  const args = ['solve', tree, '--sites', table, '-k', `${FOR_HIGHS.k}`, '--time-limit', '600', '--json'];
  return { tree, sites: table, args };
}
