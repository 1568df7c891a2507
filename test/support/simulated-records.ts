import { seededRandom } from '../../src-core/base/random';

const GENERA = ['Alpha', 'Beta', 'Gamma', 'Delta', 'Zeta', 'Theta'];
const EPITHETS = ['alba', 'nigra', 'rubra'];
const CATEGORIES = ['LC', 'VU', 'EN', 'CR', 'NT'];

/** Eighteen invented species, in six genera, three families and two orders. */
export const SIMULATED_SPECIES = GENERA.flatMap((genus, i) =>
  EPITHETS.map((epithet, j) => ({
    name: `${genus} ${epithet}`,
    genus,
    family: `${GENERA[i - (i % 2)]}idae`,
    order: i < 4 ? 'Alphales' : 'Zetales',
    category: CATEGORIES[(3 * i + j) % CATEGORIES.length],
  })),
);

/** Simulated records in Madagascar, under the headings of GBIF's simple download, with one known only to its genus. */
export function simulatedRecords(): string {
  const { share } = seededRandom(1);
  const header =
    'gbifID kingdom phylum class order family genus species taxonRank scientificName decimalLatitude decimalLongitude basisOfRecord iucnRedListCategory';
  const rows = SIMULATED_SPECIES.flatMap(({ name, genus, family, order, category }) => {
    const home = { latitude: -24 + 8 * share(), longitude: 45 + 2 * share() };
    return Array.from({ length: 6 }, () => [
      ...['Animalia', 'Chordata', 'Amphibia', order, family, genus, name, 'SPECIES', `${name} (Li, 1901)`],
      ...[home.latitude, home.longitude].map((degrees) => (degrees + share()).toFixed(4)),
      ...['HUMAN_OBSERVATION', category],
    ]);
  });
  rows.push([...rows[0].slice(0, 6), '', 'GENUS', 'Alpha Li, 1900', ...rows[0].slice(9, 12), '']);
  return [header.split(' '), ...rows.map((row, i) => [i + 1, ...row])]
    .map((row) => row.join('\t'))
    .join('\n');
}

/** A tree of all those species but the last, and of one more, with underscores in its names. */
export const SIMULATED_TREE =
  `(${GENERA.map((genus, i) => `(${EPITHETS.map((epithet) => `${genus}_${epithet}:${i + 1}`)}):${9 - i}`)});`.replace(
    'Theta_rubra',
    'Omega_ultima',
  );
