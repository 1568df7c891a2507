import { ROLES } from '../../../model/site-layouts';
import type { Body } from '../../tables/body';
import { columnFinder, profilesOf, type ExportProfile } from '../../tables/export-profiles';
import type { Row } from '../../tables/sheet';
import { describesRecord, findRoles } from '../records/headings';
import { looksLikeBinomial, orListOf, type NameTest } from '../records/likely-names';
import { withGivenColumns, type GivenColumns, type RoleColumns } from '../records/options';
import { distinct, factFinder, follows, hasRepeats, holdsAmounts } from './column-facts';
import { findAxes } from './find-axes';
import { findSpecies, speciesNameIn } from './find-species';
import { hasNoHeader, type Evidence } from './plan';
import { scoreReadings } from './score-readings';

/** The roles that profiles decide. A role with several headings goes to the first whose column is not empty. */
function profileColumns(body: Body, profiles: readonly ExportProfile[]): GivenColumns {
  const find = columnFinder(body.headings);
  const isFilled = (column: number): boolean => body.rows.some(({ cells }) => (cells[column] ?? '') !== '');
  const factsOf = factFinder(body, body.rows);
  const columns: GivenColumns = {};
  for (const role of ROLES) {
    const headings = profiles.find(({ roles }) => roles?.[role])?.roles?.[role];
    const present = headings
      ?.flatMap((heading) => find(heading) ?? [])
      .filter((column) => role !== 'amount' || holdsAmounts(factsOf(column)));
    if (present) columns[role] = headings?.length === 0 ? null : (present.find(isFilled) ?? present[0]);
  }
  return columns;
}

/** The columns that headings and names point to, whatever the layout, and the test that found the names. */
function findColumns(body: Body, isTip: NameTest): { found: RoleColumns; isName: NameTest } {
  const { headings } = body;
  const factsOf = factFinder(body, body.rows);
  const {
    species: headed,
    genus,
    ...named
  } = findRoles(
    headings,
    (column, role) => !isTip(headings[column]) && (role !== 'amount' || holdsAmounts(factsOf(column))),
  );
  const ofTips = findSpecies(body, genus, isTip);
  // Where no name fits the network, as before a table of names is added, the look of a binomial must do.
  const isName = ofTips.fits > 0 || headings.some((heading) => isTip(heading)) ? isTip : looksLikeBinomial;
  const { fits, ...species } = isName === isTip ? ofTips : findSpecies(body, genus, isName);
  const inHeader = headings.filter((heading) => isName(heading)).length;
  if (inHeader > Math.max(fits, headed === undefined ? 0 : 1)) return { found: named, isName };
  const mayBePhylocom = headings.length === 3 && hasNoHeader(body) && holdsAmounts(factsOf(1));
  return { found: { ...named, ...(mayBePhylocom && { species: 2 }), ...species }, isName };
}

/** The rows that name species, if those are most of them: rows of units or altitudes would blur what columns hold. */
function rowsOfSpecies({ rows }: Body, columns: RoleColumns, isName: NameTest): readonly Row[] {
  const written = rows.map((row) => speciesNameIn(row, columns));
  const isListed = orListOf(isName);
  const isLikely: NameTest = (name) => looksLikeBinomial(name) || isListed(name);
  // In a list, the row of a species that the network lacks may be the one that names its site.
  for (const isSpecies of hasRepeats(written) ? [isLikely] : [isListed, isLikely]) {
    const species = new Set(distinct(written).filter(isSpecies));
    const kept = rows.filter((_, at) => species.has(written[at]));
    if (kept.length >= Math.max(Math.min(2, rows.length), (rows.length - 10) / 2)) return kept;
  }
  return rows;
}

/** Only where the species and coordinates are is taken as given, so that a stored reading is weighed as it first was. */
export function gatherEvidence(
  body: Body,
  isTip: NameTest,
  { species, genus, x, y }: GivenColumns,
): Evidence {
  const given = { species, genus, x, y };
  const profiles = profilesOf(body.headings);
  const { found: guessed, isName } = findColumns(body, isTip);
  const found = withGivenColumns(withGivenColumns(guessed, profileColumns(body, profiles)), given);
  if (found.species === undefined)
    return { body, isName, found, profiles, factsOf: factFinder(body, body.rows) };
  const rows = rowsOfSpecies(body, found, isName);
  const factsOf = factFinder(body, rows);
  const names = factsOf(found.species).cells.map((_, at) => speciesNameIn(rows[at], found));
  const evidence = { body, isName, found, profiles, factsOf, names };
  return x === undefined && y === undefined ? withGuessedAxes(evidence) : evidence;
}

/** Coordinates under unknown headings place the records, unless some column looks like names of sites. */
function withGuessedAxes(evidence: Evidence): Evidence {
  const { found, factsOf } = evidence;
  const axes = (found.x ?? found.y ?? found.site) === undefined ? findAxes(evidence) : undefined;
  if (axes === undefined) return evidence;
  const [{ site }] = scoreReadings(evidence);
  const named = site === undefined ? undefined : factsOf(site);
  // Numbers name sites only if each has one place.
  const isSite =
    named !== undefined &&
    named.kind !== 'decimals' &&
    !named.isDates &&
    !describesRecord(named.heading) &&
    hasRepeats(named.cells) &&
    (named.kind === 'words' || follows(factsOf(axes.x).cells, named.cells));
  return isSite ? evidence : { ...evidence, found: { ...found, ...axes } };
}
