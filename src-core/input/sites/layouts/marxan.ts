import { toFraction, toNumeral, type Numeral } from '../../../base/arithmetic/numeral';
import { errorIn, faultOf, InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import { asksForRange, type RangeTarget } from '../../../model/range-target';
import { readCell } from '../../species/cells';
import { inCell, scanBody, type Body } from '../../tables/body';
import { cleanCell, headingOf, placeOf, textOf, type Row } from '../../tables/sheet';
import { markOf, readAmount } from '../records/amounts';
import { findRoles } from '../records/headings';
import type { Records } from '../records/records';
import { naming, Tally } from '../records/tally';
import { isHorizontal, type MarxanFiles } from './marxan-files';
import { SiteRows } from './site-rows';

const columnOf = ({ headings }: Body, heading: string): number => headings.map(headingOf).indexOf(heading);

/** Marxan's ids are whole numbers, which R and GIS programs may write as 7.0 or 1e+05. */
function idOf(text: string): string {
  if (!/[^\d]/.test(text)) return text;
  const id = cleanCell(text);
  return /^\d+(?:\.\d*)?(?:e\+?\d+)?$/i.test(id) && Number.isInteger(Number(id)) ? String(Number(id)) : id;
}

/** Says which file an error is in. */
async function scanFile(body: Body, records: Records, onRow: (row: Row) => void): Promise<void> {
  try {
    records.notices.push(...(await scanBody(body, onRow)));
  } catch (error) {
    throw errorIn(quoted(body.table.name), faultOf(error));
  }
}

function unknownId(row: Row, column: number, what: string, list: Body, id = textOf(row, column)): InputError {
  return new InputError({
    code: 'unknown-id',
    problem: `The ${what} ${quoted(id)} is not in ${quoted(list.table.name)}.`,
    remedy: 'Check that the files belong to the same Marxan project.',
    place: placeOf(row, column),
  });
}

/** A species' target in spec.dat. As in Marxan, a share in `prop` comes before an amount. */
function targetIn(row: Row, spec: Body): RangeTarget | undefined {
  const targets = ['prop', 'target', 'amount'].map((heading) => {
    const column = columnOf(spec, heading);
    return column < 0
      ? undefined
      : inCell(row, column, (text) => readCell('target', text, { isShare: heading === 'prop' }));
  });
  return targets.find(asksForRange);
}

function describeTargets({ targets, presence }: Records): Notice {
  if (targets.length > 0) {
    const message =
      "The species' own targets come from Marxan's spec.dat. Its penalties and boundary lengths are not used.";
    return { code: 'marxan-targets-read', message };
  }
  const remedy = presence === 'amount' ? '' : ' To use its targets, read the amounts as they are.';
  return {
    code: 'marxan-targets',
    message: `Marxan's targets, penalties and boundary lengths are not used.${remedy}`,
  };
}

/** Marxan's targets are in its amounts, so they are read only along with those. */
async function readNames(spec: Body, records: Records): Promise<Map<string, number>> {
  const [id, name] = ['id', 'name'].map((heading) => columnOf(spec, heading));
  const species = new Map<string, number>();
  await scanFile(spec, records, (row) => {
    const key = idOf(textOf(row, id));
    if (species.has(key)) {
      const problem = `Two species have the id ${quoted(key)}.`;
      throw new InputError({
        code: 'repeated-id',
        problem,
        remedy: 'Give each its own.',
        place: placeOf(row, id),
      });
    }
    if (key === '') return;
    const number = records.species.numberOf(cleanCell(textOf(row, name)) || key);
    species.set(key, number);
    const target = records.presence === 'amount' ? targetIn(row, spec) : undefined;
    if (target !== undefined) records.targets[number] = target;
  });
  records.notices.push(describeTargets(records));
  return species;
}

/** Reads the costs, locks and places of pu.dat. Gives each site's chance of not being lost, if the file has those. */
async function readPlanningUnits(pu: Body, records: Records, degrees?: boolean): Promise<Numeral[]> {
  const idColumn = columnOf(pu, 'id');
  const lossColumn = columnOf(pu, 'prob');
  const siteRows = new SiteRows(pu, { ...findRoles(pu.headings), site: idColumn }, records);
  const survival: Numeral[] = [];
  await scanFile(pu, records, (row) => {
    const site = siteRows.read(row, idOf(textOf(row, idColumn)));
    const loss = lossColumn < 0 ? undefined : inCell(row, lossColumn, (text) => readAmount(text, 'chance'));
    if (site >= 0 && loss !== undefined && loss !== '0')
      survival[site] = toNumeral(toFraction(loss).neg().add(1));
  });
  siteRows.finish(degrees);
  return survival;
}

interface PuvsprColumns {
  readonly site: number;
  /** The column of chances of presence, or -1. */
  readonly chance: number;
  /** Where each amount of a row is, with the column of its species or, in a horizontal file, the id above it. */
  readonly cells: readonly { amount: number; species: number; id?: string }[];
}

function puvsprColumns(puvspr: Body): PuvsprColumns {
  const { headings } = puvspr;
  if (isHorizontal(headings)) {
    const cells = headings.map((id, column) => ({ amount: column, species: column, id: idOf(id) }));
    return { site: 0, chance: -1, cells: cells.slice(1) };
  }
  const headed = ['species', 'pu', 'amount'].map((heading) => columnOf(puvspr, heading));
  const isSiteFirst = /^(?:pu|planning)/i.test(headings[0]);
  const [species, site, amount] = headed.includes(-1) ? (isSiteFirst ? [1, 0, 2] : [0, 1, 2]) : headed;
  return {
    site,
    chance: headings.findIndex((heading) => /^prob/i.test(heading)),
    cells: [{ amount, species }],
  };
}

function describeChances(areRead: boolean, hasLosses: boolean): Notice {
  if (!areRead) {
    const message = `Marxan's column "prob" is not read, so every occurrence counts as certain. Read the amounts as chances to use it.`;
    return { code: 'marxan-chances-unread', message };
  }
  const losses = ` In pu.dat it is the chance that a site is lost, which is applied to each of its species separately.`;
  return {
    code: 'marxan-chances',
    message: `Chances of presence come from Marxan's column "prob".${hasLosses ? losses : ''}`,
  };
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
  const survivalOfSite = pu ? await readPlanningUnits(pu, records, degrees) : [];
  const listed = records.sites.names.length;
  const { site: siteColumn, chance: chanceColumn, cells } = puvsprColumns(puvspr);
  const hasChances = chanceColumn >= 0 || survivalOfSite.length > 0;
  const readsChances = hasChances && records.presence === 'chance';
  const rule = readsChances ? 'any' : records.presence;
  const mark = markOf(
    puvspr,
    cells.map(({ amount }) => amount),
    rule === 'any' ? [] : records.notices,
  );
  const absent = new Tally('absences', 'Left out, for an amount that is 0 or missing');
  const unnamed = new Tally('no-site', 'Left out, for naming no site or no species');
  const chanceOf = (row: Row, site: number): Numeral => {
    const chance =
      chanceColumn < 0 ? '1' : (inCell(row, chanceColumn, (text) => readAmount(text, 'chance')) ?? '1');
    const survival = survivalOfSite[site];
    return survival === undefined ? chance : toNumeral(toFraction(chance).mul(toFraction(survival)));
  };
  await scanFile(puvspr, records, (row) => {
    const site = records.sites.numberOf(idOf(textOf(row, siteColumn)));
    for (const { amount: amountColumn, species: speciesColumn, id: headed } of cells) {
      const id = headed ?? idOf(textOf(row, speciesColumn));
      if (site < 0 || id === '') return unnamed.add(row.line);
      if (pu !== undefined && site >= listed) throw unknownId(row, siteColumn, 'planning unit', pu);
      if (spec !== undefined && !species?.has(id)) throw unknownId(row, speciesColumn, 'species', spec, id);
      const amount = inCell(row, amountColumn, (text) => readAmount(text, rule, mark)) ?? '0';
      const chance = readsChances && amount !== '0' ? chanceOf(row, site) : amount;
      if (chance !== '0') records.add(site, species?.get(id) ?? records.species.numberOf(id), amount, chance);
      else if (headed === undefined) absent.add(row.line);
    }
  });
  if (hasChances) records.notices.push(describeChances(readsChances, survivalOfSite.length > 0));
  const missing = [pu ? [] : 'pu.dat', spec ? [] : 'spec.dat'].flat();
  const what = 'Not given, though pu.dat has the costs and locks and spec.dat the names of species';
  records.notices.push(
    ...absent.notices,
    ...unnamed.notices,
    ...naming('marxan-incomplete', what, 'file', missing),
  );
}
