import type { Notice } from '../../base/notice';
import { listed } from '../../base/words/quoting';
import { countOf, listOf } from '../../base/words/words';
import { fillFromGenus } from '../names/ranks';
import type { Draft } from '../networks/draft/draft';
import { EdgeList } from '../networks/draft/edge-list';
import { finishDraft } from '../networks/draft/finish-draft';
import { RANKS, type Rank } from './checklist';
import type { Lineage } from './lineages';

/** One level of the tree. */
interface Level {
  readonly rank: Rank;
  /** The taxon of each species, unless it is blank. */
  readonly taxa: readonly (string | undefined)[];
  /** The number of blanks that were filled from the genus. */
  readonly filled: number;
}

const countBlanks = (taxa: Level['taxa']): number => taxa.filter((taxon) => taxon === undefined).length;

/** The ranks that some species has. */
function levelsOf(lineages: readonly Lineage[]): Level[] {
  const genera = lineages.map(({ taxa }) => taxa[RANKS.indexOf('genus')]);
  return RANKS.flatMap((rank, i) => {
    const given = lineages.map(({ taxa }) => taxa[i]);
    const taxa = fillFromGenus(given, genera);
    const blanks = countBlanks(taxa);
    return blanks === taxa.length ? [] : { rank, taxa, filled: countBlanks(given) - blanks };
  });
}

function describeLevels(levels: readonly Level[], repeated: readonly string[]): Notice[] {
  const count = (of: (level: Level) => number): string =>
    listOf(levels.filter(of).map((level) => `the ${level.rank} of ${countOf(of(level), 'species')}`));
  const filled = count((level) => level.filled);
  const blank = count(({ taxa }) => countBlanks(taxa));
  const notices: Notice[] = [];
  if (filled)
    notices.push({
      code: 'ranks-from-genus',
      message: `Blank, and taken from the rest of the genus: ${filled}.`,
    });
  if (blank) {
    const message = `Blank, so that each stands alone and seems more distinct than it may be: ${blank}.`;
    notices.push({ code: 'blank-ranks', message });
  }
  if (repeated.length > 0) {
    const message = `Listed under more than one higher taxon, and so in the tree more than once: ${listed(repeated)}.`;
    notices.push({ code: 'repeated-taxa', message });
  }
  return notices;
}

/**
 * The tree with a level for each rank and then the species, every branch of length 1. A blank rank is a taxon of its
 * own, which holds only the next taxon below that is named: the families of reptiles stay whole where no order is given.
 */
export function rankTree(lineages: readonly Lineage[]): { draft: Draft; ranks: Rank[] } {
  const levels = levelsOf(lineages);
  const labels: (string | undefined)[] = [undefined];
  const edges = new EdgeList();
  const addNode = (parent: number, label: string | undefined): number => {
    edges.add(parent, labels.length, 0, '1');
    return labels.push(label) - 1;
  };
  const nodes = new Map<string, number>();
  const named = new Set<string>();
  const repeated = new Set<string>();
  lineages.forEach(({ species }, one) => {
    let parent = 0;
    levels.forEach(({ taxa }, level) => {
      const taxon = taxa[one];
      const below = (): string => levels.slice(level).find((lower) => lower.taxa[one])?.taxa[one] ?? species;
      const key = `${parent}${taxon === undefined ? ` above ${below()}` : `:${taxon}`}`.toLowerCase();
      if (!nodes.has(key)) {
        nodes.set(key, addNode(parent, taxon));
        if (taxon !== undefined && named.has(`${level} ${taxon}`)) repeated.add(taxon);
        named.add(`${level} ${taxon}`);
      }
      parent = nodes.get(key) ?? 0;
    });
    addNode(parent, species);
  });
  const notices = describeLevels(levels, [...repeated]);
  const draft = finishDraft({ name: undefined, labels, edges, notices, locate: () => undefined }, true);
  return { draft, ranks: levels.map(({ rank }) => rank) };
}
