import { groupsSites, namesPlace, rankOf } from '../records/headings';
import {
  countDistinct,
  countRuns,
  filledDown,
  follows,
  hasRepeats,
  isInRuns,
  isScattered,
  keysOf,
  type ColumnFacts,
} from './column-facts';
import { firstSpeciesColumn, sitesOfRows, type Plan } from './plan';
import { mayMatter, unreadColumns } from './unread-columns';

// A second key is a block or a subplot: a label under which the names of sites come again.

/** Whether a column that is the same within each site of the first rows differs within one further down. */
function isLateKey({ column, kind, heading }: ColumnFacts, plan: Plan): boolean {
  const spread = plan.evidence.spreadOf?.(column);
  if (!spread?.variesInSite) return false;
  if (namesPlace(heading)) return true;
  const isBeforeSpecies = column < (plan.columns.species ?? firstSpeciesColumn(plan));
  return spread.variesInSpecies && (kind === 'words' || isBeforeSpecies || !spread.hasZeros);
}

/** Whether a column under an unknown heading parts the records of a list as places would. */
function partsRecords(facts: ColumnFacts, plan: Plan, parts: readonly string[]): boolean {
  const { cells, values, kind, column } = facts;
  const { names = [] } = plan.evidence;
  const sites = sitesOfRows(plan);
  const isBeforeSpecies = column < (plan.columns.species ?? 0);
  // A tag numbers the records of a site one by one.
  if (cells.length > 12 && countDistinct(parts) === cells.length) return false;
  // A species listed twice in a site may be in two plots.
  const pairs = countDistinct(parts, names);
  const partsSomeRepeats = pairs > countDistinct(sites, names);
  const partsAllRepeats = partsSomeRepeats && pairs === cells.length;
  // Where the rows of each site stand together, so would those of its plots. An observer comes and goes.
  const isJumbled = isInRuns(sites) && countRuns(parts) > 1.5 * countDistinct(parts);
  if (isJumbled && !partsAllRepeats) return false;
  if (kind === 'words') return facts.blankShare < 0.5 || isInRuns(parts);
  // Plots are numbered from 1 or 101, and temperatures are not.
  const least = Math.min(...values.map(Number));
  if ((facts.hasZeros && !isInRuns(parts)) || (!isBeforeSpecies && least > 9 && least % 100 > 1))
    return false;
  // Where no heading vouches for the site, a few parted repeats will do.
  const isHeaded = rankOf(plan.body.headings[plan.columns.site ?? -1] ?? '', 'site') < Infinity;
  return isBeforeSpecies || isInRuns(parts) || partsAllRepeats || (partsSomeRepeats && !isHeaded);
}

function isSecondKey(facts: ColumnFacts, plan: Plan): boolean {
  const { cells, values, kind, heading, column } = facts;
  const { names, found } = plan.evidence;
  const isPlace = namesPlace(heading);
  const isLabel = kind === 'words' || (kind === 'whole-numbers' && !facts.hasNegatives) || isPlace;
  const mayBecomeLabel =
    kind === 'empty' || (kind === 'ticks' && values.length === 1 && values[0].length === 1);
  if (!(isLabel || mayBecomeLabel) || facts.isDates || column === found.amount || !mayMatter(heading))
    return false;
  const sites = sitesOfRows(plan);
  const parts = keysOf(sites, facts.blankShare > 0 ? filledDown(cells) : cells);
  if (values.length < 2 || countDistinct(parts) === countDistinct(sites)) return isLateKey(facts, plan);
  if (names === undefined) return kind === 'words' || (!facts.hasZeros && column < firstSpeciesColumn(plan));
  // In a small survey the blocks may follow the species by chance, but their rows stand together.
  const isOfSpecies = hasRepeats(names) && follows(cells, names) && !(isInRuns(cells) && isInRuns(parts));
  if (values.length === cells.length || isOfSpecies) return false;
  return isPlace ? facts.blankShare < 0.5 || isInRuns(parts) : partsRecords(facts, plan, parts);
}

export function secondKeys(plan: Plan, candidates: readonly number[]): ColumnFacts[] {
  const sites = sitesOfRows(plan);
  if (countDistinct(sites) === sites.length && plan.evidence.spreadOf === undefined) return [];
  return candidates.map(plan.evidence.factsOf).filter((facts) => isSecondKey(facts, plan));
}

/** Whether labels are numbers or letters, such as 3, Q3 or C, which mean little outside their block. */
const isNumbered = (facts: ColumnFacts): boolean =>
  !isScattered(facts) && facts.values.every((text) => /^(?:\D{0,8}\d{1,3}|\p{L})$/u.test(text));

/** The columns of the block and the plot, where plots are numbered anew in each block and one of the two is the site. */
export function findNestedSites(plan: Plan): { block: number; plot: number } | undefined {
  const { layout, columns, evidence } = plan;
  if (columns.site === undefined || (layout !== 'list' && layout !== 'sites-in-rows')) return undefined;
  const site = evidence.factsOf(columns.site);
  const pairs = secondKeys(plan, unreadColumns(plan))
    .map((key) => (key.column < site.column ? { block: key, plot: site } : { block: site, plot: key }))
    .filter(({ block, plot }) => {
      // What a heading calls a site stays one, whatever subplots it has, or rounds of a survey it comes under.
      const isNested = block === site ? groupsSites(site.heading) : namesPlace(block.heading);
      const isSiteItself = rankOf(site.heading, 'site') < Infinity && !isNested;
      if (isSiteItself || !isNumbered(plot)) return false;
      if (block.blankShare + plot.blankShare > 0 || follows(block.cells, plot.cells)) return false;
      const keys = [block.cells, plot.cells, ...(evidence.names ? [evidence.names] : [])];
      const isEachOnce = countDistinct(...keys) === site.cells.length;
      const standTogether = isInRuns(block.cells) && isInRuns(keysOf(block.cells, plot.cells));
      return plot.column === block.column + 1 && (isEachOnce || standTogether);
    });
  return pairs.length === 1 ? { block: pairs[0].block.column, plot: pairs[0].plot.column } : undefined;
}
