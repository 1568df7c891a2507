import { toFraction, toNumber, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { exactProbability, type Model } from './model';
import { countKeys, gather, groupBy } from './network/build-graph';
import type { Network } from './network/network';
import type { Sites } from './sites';
import type { Traits } from './species-fields';
import { chanceOfProtection, type SpeciesTargets } from './species-targets';

/** The leaves that follow the sites: one below every species, and one that gives each its baseline. */
const EXTRA_LEAVES = 2;

/** The chance that protection saves a species that would be lost without it. */
function rescueChance({ survival, baseline, status }: Traits): Numeral {
  if (status === 'exclude') return '0';
  if (survival === '1' && baseline === '0') return '1';
  const high = toFraction(survival);
  const low = toFraction(baseline);
  return high.lte(low) ? '0' : toNumeral(high.sub(low).div(low.neg().add(1)));
}

/** The edges of a network that is being made. */
class EdgeList {
  count = 0;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly chances: Float64Array;
  /** Each chance as it was written, unless it is 1 or follows from a range target. */
  readonly written: (Numeral | undefined)[];

  constructor(most: number) {
    this.from = new Int32Array(most);
    this.to = new Int32Array(most);
    this.chances = new Float64Array(most);
    this.written = new Array<Numeral | undefined>(most);
  }

  add(parent: number, child: number, chance: number): void {
    this.from[this.count] = parent;
    this.to[this.count] = child;
    this.chances[this.count++] = chance;
  }

  addWritten(parent: number, child: number, chance: Numeral = '1'): void {
    if (chance !== '1') this.written[this.count] = chance;
    this.add(parent, child, chance === '1' ? 1 : toNumber(chance));
  }
}

/**
 * The species' network with each site as a hybrid leaf below its species, on edges of length 0 whose probability is
 * the chance of presence or, under a target, of protection. Where protection can fail, a node between a species and
 * its sites has that chance on its edge. The species' nodes keep their numbers, and their edges come first in `origin`.
 * With a `reward`, each species that must be covered gets an edge of that length from the root to its sites.
 */
export function hangSites(
  model: Model,
  { sites, occurrences, targets }: Sites & { readonly targets?: SpeciesTargets },
  reward?: Numeral,
): Network {
  const { network: above, traits } = model;
  const rescue = traits.map(rescueChance);
  const edges = new EdgeList(
    above.edgeCount + 4 * traits.length + 1 + sites.length + (reward ? 2 : 1) * occurrences.species.length,
  );
  for (let edge = 0; edge < above.edgeCount; edge++)
    edges.addWritten(above.parent[edge], above.child[edge], exactProbability(model, edge));

  let firstSite = above.nodeCount;
  const rewarded = traits.map(({ status }) => (reward !== undefined && status === 'keep' ? firstSite++ : -1));
  for (const node of rewarded) if (node >= 0) edges.add(0, node, 1);
  const lengthsEnd = edges.count;

  const occurrenceCounts = countKeys(occurrences.species, traits.length);
  const holder = above.leafOf.map((leaf, species) => {
    if (rescue[species] === '0' || occurrenceCounts[species] === 0) return -1;
    if (rescue[species] === '1') return leaf;
    edges.addWritten(leaf, firstSite, rescue[species]);
    return firstSite++;
  });
  const hang = (site: number): void => {
    const before = edges.count;
    const leaf = firstSite + site;
    for (let i = occurrences.start[site]; i < occurrences.start[site + 1]; i++) {
      const species = occurrences.species[i];
      if (rewarded[species] >= 0) edges.add(rewarded[species], leaf, 1);
      if (holder[species] < 0) continue;
      if (targets === undefined || targets.target[species] === 0)
        edges.addWritten(holder[species], leaf, occurrences.presence?.[i]);
      else
        edges.add(
          holder[species],
          leaf,
          chanceOfProtection(targets.security, targets.amounts[i], targets.target[species]),
        );
    }
    if (edges.count === before) edges.add(0, leaf, 1);
  };
  sites.forEach((_, site) => hang(site));
  const leafCount = sites.length + EXTRA_LEAVES;
  const everything = firstSite + sites.length;
  edges.add(0, everything + 1, 1);
  above.leafOf.forEach((leaf, species) => {
    edges.add(leaf, everything, 1);
    if (traits[species].baseline !== '0') edges.addWritten(leaf, everything + 1, traits[species].baseline);
  });

  const nodeCount = firstSite + leafCount;
  const edgeCount = edges.count;
  const { start: outStart, items: origin } = groupBy(edges.from.subarray(0, edgeCount), nodeCount);
  const child = gather(edges.to, origin);
  const length = new Float64Array(edgeCount);
  const probability = new Float64Array(edgeCount);
  const exactLength = new Array<Numeral>(edgeCount).fill('0');
  origin.forEach((given, edge) => {
    probability[edge] = edges.chances[given];
    if (given < lengthsEnd) length[edge] = toNumber((exactLength[edge] = above.exactLength[given] ?? reward));
  });
  const { start: inStart, items: inEdges } = groupBy(child, nodeCount);
  const { written } = edges;
  let numerals: Numeral[] | undefined;
  return {
    ...{ nodeCount, edgeCount, child, outStart, inStart, inEdges, origin, length, probability, exactLength },
    parent: gather(edges.from, origin),
    // The usual search never reads these, and under targets they may be a million different strings.
    get exactProbability(): readonly Numeral[] {
      return (numerals ??= Array.from(origin, (given, edge) => written[given] ?? String(probability[edge])));
    },
    labels: [...above.labels, ...new Array<undefined>(nodeCount - above.nodeCount)],
    // These leaves are no species, and have no names here. `Model.names` has those of the sites.
    species: new Array<string>(leafCount).fill(''),
    leafOf: new Int32Array(leafCount).map((_, site) => firstSite + site),
    speciesAt: new Int32Array(nodeCount).map((_, node) => Math.max(-1, node - firstSite)),
  };
}
