import { InputError } from '../../base/input-error';
import type { SourceFile } from '../../model/study';
import { valuesIn } from '../tables/body';
import type { Table } from '../tables/open-tables';
import { membersOf } from '../text/members';
import { judgePlan } from './evidence/judge-plan';
import { marxanFileWith } from './layouts/marxan-files';
import { openOccurrences } from './open-occurrences';
import { guessSiteColumns, saysAnything } from './read-site-table';
import { rankOf } from './records/headings';
import { tipTest, type NameTest } from './records/likely-names';
import { holdsShapes } from './shapes/features';
import { countFound, siteFinder } from './site-finder';

export interface Recognised {
  readonly kind: 'occurrences' | 'site-table' | 'shapes';
  /** If not, it may as well be another kind of table, and the user should be asked. */
  readonly isSure: boolean;
}

function asSiteTable(table: Table, isTip: NameTest, siteNames: readonly string[]): Recognised | undefined {
  const { body, columns } = guessSiteColumns(table, siteNames, {});
  if (!saysAnything(columns)) return undefined;
  const { headings } = body;
  const names = valuesIn(body, columns.site);
  const isKnown = countFound(names, siteFinder(siteNames)) > Math.min(names.length, siteNames.length) / 2;
  const isOfSpecies = (heading: string, column: number): boolean =>
    (rankOf(heading, 'species') < Infinity &&
      valuesIn(body, column, 50).some((text) => !/^\d+$/.test(text))) ||
    valuesIn(body, column, 50).some((text) => /\D/.test(text) && isTip(text));
  if (!isKnown && headings.slice(0, 50).some(isOfSpecies)) return undefined;
  const isNamed = rankOf(headings[columns.site ?? 0], 'site') < Infinity || marxanFileWith(headings) === 'pu';
  // A matrix with coordinates looks the same, if its species are named in a way that the network does not know.
  const mayBeMatrix = headings.length > 15;
  return { kind: 'site-table', isSure: isKnown || (!mayBeMatrix && (isNamed || columns.x !== undefined)) };
}

/**
 * What a file and its companions say about sites, or `undefined` for anything else: a table of species or of
 * names, a Red List export, a network, or a file that cannot be read. Of a large table only the start is read.
 */
export async function recogniseSiteFiles(
  files: readonly SourceFile[],
  tips: readonly string[],
  siteNames: readonly string[] = [],
): Promise<Recognised | undefined> {
  try {
    const members = membersOf(files);
    if (!members.some(({ name }) => /\.dat$/i.test(name)) && (await holdsShapes(members)))
      return { kind: 'shapes', isSure: true };
    const opened = await openOccurrences(files, tips, {});
    if (opened.kind === 'marxan' || opened.kind === 'gridded') return { kind: 'occurrences', isSure: true };
    if (opened.kind === 'nexus-sets')
      return /\btaxset\s/i.test(opened.text)
        ? {
            kind: 'occurrences',
            isSure: !/\bbegin\s+(?:trees|networks?|data|characters)\b/i.test(opened.text),
          }
        : undefined;
    const isTip = tipTest(tips);
    const verdict = judgePlan(opened.plan, isTip);
    if (verdict !== 'no') return { kind: 'occurrences', isSure: verdict === 'yes' };
    return opened.tables
      .map((table) => asSiteTable(table, isTip, siteNames))
      .find((found) => found !== undefined);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
