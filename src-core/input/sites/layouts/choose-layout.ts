import type { Layout } from '../../../model/site-layouts';
import { headingOf } from '../../tables/sheet';
import { valuesIn, type Body } from '../../tables/body';
import { splitList } from '../records/likely-names';
import type { Columns } from '../records/options';
import {
  distinct,
  findSeparator,
  findSiteColumn,
  firstColumns,
  hasRepeats,
  holdsAmounts,
  speciesIn,
  type NameTest,
} from './guess-columns';

export type TableLayout = Exclude<Layout, 'nexus-sets' | 'marxan'>;

/** Headings that no site would have as its own name. */
const NO_SITE_NAME = /^(?:site|plot|cell)(?: ?(?:id|code|no|number))?$/;

export const hasNoHeader = ({ headings }: Body): boolean => headings.every((heading) => heading === '');

export const speciesSeparator = (body: Body, { species }: Columns, isName: NameTest): string | undefined =>
  findSeparator(valuesIn(body, species), ';|, ', isName);

export const siteSeparator = (body: Body, site: number | undefined): string | undefined =>
  findSeparator(valuesIn(body, site), ';|,', () => true);

/** A locality may hold a comma too, so commas part sites only under a plural, or if their parts recombine. */
function listsSites(body: Body, site: number | undefined): boolean {
  const separator = siteSeparator(body, site);
  if (separator !== ',') return separator !== undefined;
  const items = distinct(valuesIn(body, site)).flatMap((text) => splitList(text, separator));
  return /s$|distribution/.test(headingOf(body.headings[site ?? 0])) || new Set(items).size < items.length;
}

/** `found` has no column of species if they are in the header. */
export function chooseLayout(body: Body, found: Columns, isName: NameTest): TableLayout {
  const { species, genus, site, x, y } = found;
  if (species === undefined) return 'sites-in-rows';
  if (speciesSeparator(body, found, isName) !== undefined) return 'species-in-cell';
  if (x !== undefined && y !== undefined) return 'points';
  const others = firstColumns(body).filter((column) => column !== species && column !== genus);
  const ofAmounts = others.filter((column) => holdsAmounts(body, column));
  if (hasNoHeader(body))
    return species === 2 && others.length === 2 && ofAmounts.includes(1) ? 'phylocom' : 'list';
  const isRepeating = hasRepeats(speciesIn(body, found));
  // The sites of a matrix may be headed "Island" or "Plot 1", but then their column holds amounts.
  const namesSites =
    site !== undefined &&
    (!ofAmounts.includes(site) ||
      isRepeating ||
      others.length < 3 ||
      NO_SITE_NAME.test(headingOf(body.headings[site] ?? '')));
  const isNarrow = isRepeating && others.length <= 3 && ofAmounts.length < others.length;
  if (!namesSites && !isNarrow && ofAmounts.length > 0) return 'species-in-rows';
  return !isRepeating && listsSites(body, site ?? findSiteColumn(body, found, isName))
    ? 'sites-in-cell'
    : 'list';
}
