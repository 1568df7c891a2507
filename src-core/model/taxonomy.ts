import type { Notice } from '../base/notice';
import { listOf } from '../base/words/words';
import type { Completion } from './completion';

/** The name of the format of a tree that was built from the ranks of a list of species. */
export const TAXONOMY_FORMAT = 'taxonomy';

export const TAXONOMY_CAVEAT = 'It is good for choosing sites, and only a rough guide for choosing species.';

/** Where published trees are found, by the groups that they cover. */
export const PUBLISHED_TREES = [
  { group: 'Birds, mammals, amphibians, squamates, sharks', source: 'vertlife.org' },
  { group: 'Ray-finned fishes', source: 'fishtreeoflife.org' },
  { group: 'Flowering plants', source: 'treeoflife.kew.org' },
  { group: 'Any list of species, with dates', source: 'timetree.org' },
  { group: 'The trees of single studies', source: 'tree.opentreeoflife.org' },
] as const;

export function describeTaxonomy(ranks: readonly string[]): Notice {
  const message = `The tree is taxonomy, not a phylogeny: one step each for ${listOf([...ranks, 'species'], Infinity)}. ${TAXONOMY_CAVEAT}`;
  return { code: 'taxonomy', message };
}

/** The choices that a study starts with. Tips that lost their authors must still match the rows that they came from. */
export function firstCompletion(notices: readonly Notice[]): Completion {
  return notices.some(({ code }) => code === 'names-shortened') ? { names: { binomial: true } } : {};
}
