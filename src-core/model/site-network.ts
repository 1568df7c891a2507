import { toFraction, toNumber, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { exactProbability, type Model } from './model';
import { groupBy } from './network/build-graph';
import type { Network } from './network/network';
import type { Sites } from './sites';
import type { Traits } from './species-fields';

/** The two leaves that follow the sites. */
const EXTRA_LEAVES = ['(every species)', '(baselines)'];

/** The chance that protection saves a species that would be lost without it. */
function rescueChance({ survival, baseline, status }: Traits): Numeral {
  if (status === 'exclude') return '0';
  if (survival === '1' && baseline === '0') return '1';
  const high = toFraction(survival);
  const low = toFraction(baseline);
  return high.lte(low) ? '0' : toNumeral(high.sub(low).div(low.neg().add(1)));
}

/**
 * The species' network with each site as a hybrid leaf below its species, on edges of length 0 whose
 * probability is the chance of presence. Where protection can fail, a node between a species and its sites
 * has that chance on its edge. The species' nodes keep their numbers, and their edges come first in `origin`.
 * With a `reward`, each species that must be covered gets an edge of that length from the root to its sites.
 */
export function hangSites(model: Model, { sites, occurrences }: Sites, reward?: Numeral): Network {
  const { network: above, traits } = model;
  const rescue = traits.map(rescueChance);
  const most =
    above.edgeCount + 4 * traits.length + 1 + sites.length + (reward ? 2 : 1) * occurrences.species.length;
  const from = new Int32Array(most);
  const to = new Int32Array(most);
  const chances: Numeral[] = [];
  const join = (parent: number, child: number, chance: Numeral): void => {
    from[chances.length] = parent;
    to[chances.length] = child;
    chances.push(chance);
  };
  for (let edge = 0; edge < above.edgeCount; edge++)
    join(above.parent[edge], above.child[edge], exactProbability(model, edge));

  let firstSite = above.nodeCount;
  const rewarded = traits.map(({ status }) => (reward !== undefined && status === 'keep' ? firstSite++ : -1));
  for (const node of rewarded) if (node >= 0) join(0, node, '1');
  const lengthsEnd = chances.length;

  const occurs = new Uint8Array(traits.length);
  for (const species of occurrences.species) occurs[species] = 1;
  const holder = above.leafOf.map((leaf, species) => {
    if (rescue[species] === '0' || !occurs[species]) return -1;
    if (rescue[species] === '1') return leaf;
    join(leaf, firstSite, rescue[species]);
    return firstSite++;
  });
  for (let site = 0; site < sites.length; site++) {
    const before = chances.length;
    for (let i = occurrences.start[site]; i < occurrences.start[site + 1]; i++) {
      const node = holder[occurrences.species[i]];
      if (node >= 0) join(node, firstSite + site, occurrences.presence?.[i] ?? '1');
      if (rewarded[occurrences.species[i]] >= 0)
        join(rewarded[occurrences.species[i]], firstSite + site, '1');
    }
    if (chances.length === before) join(0, firstSite + site, '1');
  }
  const names = [...sites.map(({ name }) => name), ...EXTRA_LEAVES];
  const everything = firstSite + sites.length;
  join(0, everything + 1, '1');
  above.leafOf.forEach((leaf, species) => {
    join(leaf, everything, '1');
    if (traits[species].baseline !== '0') join(leaf, everything + 1, traits[species].baseline);
  });

  const nodeCount = firstSite + names.length;
  const edgeCount = chances.length;
  const { start: outStart, items: origin } = groupBy(from.subarray(0, edgeCount), nodeCount);
  const parent = new Int32Array(edgeCount);
  const child = new Int32Array(edgeCount);
  const length = new Float64Array(edgeCount);
  const probability = new Float64Array(edgeCount).fill(1);
  const exactLength = new Array<Numeral>(edgeCount).fill('0');
  const exactChance = new Array<Numeral>(edgeCount).fill('1');
  for (let edge = 0; edge < edgeCount; edge++) {
    const given = origin[edge];
    parent[edge] = from[given];
    child[edge] = to[given];
    if (chances[given] !== '1') probability[edge] = toNumber((exactChance[edge] = chances[given]));
    if (given < lengthsEnd) length[edge] = toNumber((exactLength[edge] = above.exactLength[given] ?? reward));
  }
  const { start: inStart, items: inEdges } = groupBy(child, nodeCount);
  return {
    ...{ nodeCount, edgeCount, parent, child, outStart, inStart, inEdges, origin },
    ...{ length, probability, exactLength, exactProbability: exactChance },
    labels: [...above.labels, ...new Array<undefined>(firstSite - above.nodeCount), ...names],
    species: names,
    leafOf: Int32Array.from(names, (_, site) => firstSite + site),
    speciesAt: new Int32Array(nodeCount).map((_, node) => Math.max(-1, node - firstSite)),
  };
}
