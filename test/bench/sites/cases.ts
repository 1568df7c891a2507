import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { parseNetwork } from '../../support/parse-network';
import { SHARED } from '../../support/shared';

export function rowsOf(path, separator = ',') {
  const bytes = readFileSync(join(SHARED, path));
  const text = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  const lines = text.replaceAll('"', '').split(/\r?\n/);
  return lines.filter((line) => line !== '').map((line) => line.split(separator));
}

/** `held` has by site a list of [species, chance of presence]. */
export function sitesOf(sites, held) {
  const sorted = held.map((list) => [...new Map(list)].sort((a, b) => a[0] - b[0]));
  const start = new Int32Array(sites.length + 1);
  sorted.forEach((list, site) => (start[site + 1] = start[site] + list.length));
  const all = sorted.flat();
  const presence = all.some(([, chance]) => chance !== '1') ? all.map(([, chance]) => chance) : undefined;
  return { sites, occurrences: { start, species: Int32Array.from(all, ([species]) => species), presence } };
}

/** A long list of site and species, or a matrix with a site in each row. */
export function readSites(networkPath, tablePath, { costsPath = '', chances = false } = {}) {
  const network = parseNetwork(readFileSync(join(SHARED, networkPath), 'utf8'));
  const speciesOf = new Map(network.species.map((name, species) => [name, species]));
  const [header, ...rows] = rowsOf(tablePath);
  const costs = new Map(costsPath ? rowsOf(costsPath).slice(1) : []);
  const held = new Map([...costs.keys()].map((name) => [name, []]));
  for (const [site, ...cells] of rows) {
    if (!held.has(site)) held.set(site, []);
    cells.forEach((cell, i) => {
      const species = speciesOf.get(header.length === 2 ? cell : header[i + 1]);
      if (species !== undefined && (header.length === 2 || Number(cell) > 0))
        held.get(site).push([species, chances ? cell : '1']);
    });
  }
  const sites = [...held.keys()].map((name) => ({ name, cost: costs.get(name) }));
  return { network, sites: sitesOf(sites, [...held.values()]) };
}

const REAL = {
  phylocom: 'sites-wide.csv',
  'queensland-frogs': 'sites-long.csv',
  'california-mosses': 'sites-long.csv',
  'southern-africa-trees': 'sites-wide.csv',
};

export const readReal = (name) => readSites(`practice/${name}/tree.nwk`, `practice/${name}/${REAL[name]}`);

/** A square grid. Each species has a round range of log-normal size near its neighbours in the network. */
export function simulateSites({ species, reticulations, side, radius, seed }) {
  const network = simulateNetwork({ species, reticulations, seed });
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.share())) * Math.cos(2 * Math.PI * random.share());
  const held = Array.from({ length: side * side }, () => []);
  const wrap = (value) => ((value % side) + side) % side;
  let [x, y] = [side / 2, side / 2];
  for (let one = 0; one < species; one++) {
    [x, y] = [wrap(x + (normal() * side) / 8), wrap(y + (normal() * side) / 8)];
    const reach = Math.max(0.8, radius * Math.exp(0.7 * normal()));
    for (let row = Math.max(0, Math.ceil(y - reach)); row < Math.min(side, y + reach); row++) {
      for (let column = Math.max(0, Math.ceil(x - reach)); column < Math.min(side, x + reach); column++) {
        if (Math.hypot(column - x, row - y) <= reach && random.share() < 0.8)
          held[row * side + column].push([one, '1']);
      }
    }
  }
  const sites = held.map((_, site) => ({ name: `cell${site}`, cost: String(random.integer(1, 10)) }));
  return { network, sites: sitesOf(sites, held) };
}

/** The proved optima of reference.tsv. The fewest sites that keep all reachable diversity are a budget too. */
export function realCases() {
  const rows = rowsOf('practice/reference.tsv', '\t');
  const reachable = (name) => rows.find((row) => row[0] === name && row[1] === 'PD of all sites together')[3];
  return rows.flatMap(([name, quantity, setting, value]) => {
    const counted = (amount, known) => ({
      name,
      budget: { kind: 'count', amount: Number(amount) },
      known: Number(known),
    });
    if (quantity === 'best PD of sites') return [counted(setting.slice(2), value)];
    return quantity.startsWith('fewest sites') ? [counted(value, reachable(name))] : [];
  });
}

/** The best scores known under range targets. All are proved optimal. */
export const TARGET_CASES = [
  ['california-mosses', '30%', 5, 0.42978866334],
  ['california-mosses', '30%', 27, 0.75841871942],
  ['california-mosses', '30%', 82, 0.84416552488],
  ['california-mosses', '3', 27, 0.68854845623],
  ['southern-africa-trees', '30%', 5, 9872.0120765],
  ['southern-africa-trees', '30%', 36, 18314.873759],
  ['southern-africa-trees', '30%', 110, 20351.340266],
].map(([name, rangeTarget, count, known]) => ({ name, rangeTarget, count, known }));
