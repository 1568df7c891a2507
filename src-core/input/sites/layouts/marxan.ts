import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/words/quoting';
import { cleanCell, headingOf, placeOf, textOf, type Row } from '../../tables/sheet';
import { bodyOf, inCell, scanBody, type Body } from '../../tables/body';
import type { Table } from '../../tables/open-tables';
import { markOf, readAmount } from '../records/amounts';
import { findHeaderRow, findRoles } from '../records/headings';
import type { Records } from '../records/records';
import { naming, Tally } from '../records/tally';
import { SiteRows } from './site-rows';

export interface MarxanFiles {
  readonly puvspr?: Body;
  readonly pu?: Body;
  readonly spec?: Body;
}

export const isMarxanInput = (text: string): boolean => /^\s*PU(?:VSPR)?NAME[ \t]/im.test(text);

const columnOf = ({ headings }: Body, heading: string): number => headings.map(headingOf).indexOf(heading);

/** Which of Marxan's files has these headings. */
export function marxanFileWith(headings: readonly string[]): keyof MarxanFiles | undefined {
  const words = headings.slice(0, 20).map(headingOf);
  const has = (...some: string[]): boolean => some.some((word) => words.includes(word));
  if (has('species') && has('pu') && has('amount')) return 'puvspr';
  if (!has('id') || has('species')) return undefined;
  if (has('cost', 'status', 'xloc') || words.length === 1) return 'pu';
  return has('prop', 'target', 'spf', 'amount', 'targetocc', 'name') ? 'spec' : undefined;
}

export function findMarxanFiles(tables: readonly Table[]): MarxanFiles {
  const files: { -readonly [kind in keyof MarxanFiles]?: Body } = {};
  for (const table of tables) {
    const own = table.rows.slice(0, 10).findIndex(({ cells }) => marxanFileWith(cells.map(String)));
    const body = bodyOf(table, own < 0 ? findHeaderRow(table.rows, () => false) : own);
    const kind = marxanFileWith(body.headings);
    if (kind !== undefined) files[kind] ??= body;
  }
  return files;
}

/** Says which file an error is in. */
async function scanFile(body: Body, records: Records, onRow: (row: Row) => void): Promise<void> {
  try {
    records.notices.push(...(await scanBody(body, onRow)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({
      ...error.fault,
      problem: `In ${quoted(body.table.name)}: ${error.fault.problem}`,
    });
  }
}

function unknownId(row: Row, column: number, what: string, list: Body): InputError {
  return new InputError({
    code: 'unknown-id',
    problem: `The ${what} ${quoted(textOf(row, column))} is not in ${quoted(list.table.name)}.`,
    remedy: 'Check that the files belong to the same Marxan project.',
    place: placeOf(row, column),
  });
}

async function readNames(spec: Body, records: Records): Promise<Map<string, number>> {
  const [id, name] = ['id', 'name'].map((heading) => columnOf(spec, heading));
  const species = new Map<string, number>();
  await scanFile(spec, records, (row) => {
    const key = cleanCell(textOf(row, id));
    if (species.has(key)) {
      const problem = `Two species have the id ${quoted(key)}.`;
      throw new InputError({
        code: 'repeated-id',
        problem,
        remedy: 'Give each its own.',
        place: placeOf(row, id),
      });
    }
    if (key !== '') species.set(key, records.species.numberOf(cleanCell(textOf(row, name)) || key));
  });
  const message = "Marxan's targets, penalties and boundary lengths are not used.";
  records.notices.push({ code: 'marxan-targets', message });
  return species;
}

export async function readMarxan(
  { puvspr, pu, spec }: MarxanFiles,
  records: Records,
  degrees?: boolean,
): Promise<void> {
  if (puvspr === undefined) {
    throw new InputError({
      code: 'marxan-incomplete',
      problem: "Marxan's file of what occurs where, with the columns species, pu and amount, is missing.",
      remedy: 'Add puvspr.dat, pu.dat and spec.dat together.',
    });
  }
  const species = spec && (await readNames(spec, records));
  if (pu !== undefined) {
    const siteRows = new SiteRows(pu, { ...findRoles(pu.headings), site: columnOf(pu, 'id') }, records);
    await scanFile(pu, records, (row) => siteRows.read(row));
    siteRows.finish(degrees);
  }
  const listed = records.sites.names.length;
  const [ofSpecies, ofSite, ofAmount] = ['species', 'pu', 'amount'].map((heading) =>
    columnOf(puvspr, heading),
  );
  const mark = markOf(puvspr, [ofAmount], records.presence === 'any' ? [] : records.notices);
  const absent = new Tally('absences', 'Left out, for an amount that is 0 or missing');
  const unnamed = new Tally('no-site', 'Left out, for naming no site or no species');
  await scanFile(puvspr, records, (row) => {
    const id = cleanCell(textOf(row, ofSpecies));
    const site = records.sites.numberOf(textOf(row, ofSite));
    if (site < 0 || id === '') return unnamed.add(row.line);
    if (pu !== undefined && site >= listed) throw unknownId(row, ofSite, 'planning unit', pu);
    if (spec !== undefined && !species?.has(id)) throw unknownId(row, ofSpecies, 'species', spec);
    const amount = inCell(row, ofAmount, (text) => readAmount(text, records.presence, mark)) ?? '0';
    if (amount === '0') absent.add(row.line);
    else records.add(site, species?.get(id) ?? records.species.numberOf(id), amount);
  });
  const missing = [pu ? [] : 'pu.dat', spec ? [] : 'spec.dat'].flat();
  const what = 'Not given, though pu.dat has the costs and locks and spec.dat the names of species';
  records.notices.push(
    ...absent.notices,
    ...unnamed.notices,
    ...naming('marxan-incomplete', what, 'file', missing),
  );
}
