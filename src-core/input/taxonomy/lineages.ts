import { meansMissing } from '../../base/arithmetic/judge-numeral';
import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { binomialOf } from '../names/binomial';
import { looseName } from '../names/loose-name';
import { taxonName } from '../names/ranks';
import { scanBody } from '../tables/body';
import { checkRecordCount } from '../tables/limits';
import { cleanCell, textOf, type Row } from '../tables/sheet';
import { MAX_NODES, tooManyNodes } from '../text/limits';
import { RANKS, type Checklist } from './checklist';

/** A species with its taxon at each of `RANKS`, where the table gives one. */
export interface Lineage {
  readonly species: string;
  readonly taxa: (string | undefined)[];
}

const GENUS = RANKS.indexOf('genus');
/** A species that has no binomial, but is told from the others of its genus: "Aus sp. 2", "Aus cf. bus", a cross. */
const INFORMAL_NAME = /^\p{Lu}\p{Ll}+[ _](?:.*[ _])?(?:sp|cf|aff|nr|x|×)(?:\.[ _]?|[ _])[\p{L}\d'"]/u;
const NO_TAXON = /^(?:incertae[ _]sedis|not[ _]assigned|unassigned|unplaced|unknown|indet)$/i;

function taxonIn(text: string): string | undefined {
  const cell = cleanCell(text.normalize('NFKC')).replace(/[.,;]+$/, '');
  return meansMissing(cell) || NO_TAXON.test(cell) ? undefined : taxonName(cell);
}

/** Gathers the species of a checklist's rows, each once. */
class LineageReader {
  readonly lineages = new Map<string, Lineage>();
  /** The lineage of each name as it is written, if it names a species. Records repeat their names many times. */
  private readonly known = new Map<string, Lineage | undefined>();
  private readonly columns: (number | undefined)[];
  private readonly unnamed: string[] = [];
  private readonly shortened: string[] = [];
  private readonly disputed = new Set<string>();
  private blankRows = 0;
  private rows = 0;

  constructor(private readonly checklist: Checklist) {
    this.columns = RANKS.map((rank) => checklist.rankColumns[rank]);
  }

  add(row: Row): void {
    checkRecordCount(++this.rows);
    const { nameColumn, holds } = this.checklist;
    const own = textOf(row, nameColumn).trim();
    if (meansMissing(own)) return void this.blankRows++;
    const written = holds === 'epithets' ? `${textOf(row, this.columns[GENUS])} ${own}` : own;
    if (!this.known.has(written)) this.known.set(written, this.lineageOf(cleanCell(written)));
    const lineage = this.known.get(written);
    if (lineage === undefined) return;
    this.columns.forEach((column, rank) => {
      const text = textOf(row, column);
      const taxon = text === '' || text === lineage.taxa[rank] ? undefined : taxonIn(text);
      if (taxon === undefined) return;
      if ((lineage.taxa[rank] ??= taxon).toLowerCase() !== taxon.toLowerCase())
        this.disputed.add(lineage.species);
    });
  }

  /** The lineages, with the genus of the name where the table gives none. */
  finish(): Lineage[] {
    const lineages = [...this.lineages.values()];
    if (this.checklist.holds === 'labels') return lineages;
    for (const { species, taxa } of lineages)
      taxa[GENUS] ??= (binomialOf(species) ?? species).split(/[ _]/)[0];
    return lineages;
  }

  get notices(): Notice[] {
    const notices: Notice[] = [];
    const note = (code: string, count: number, message: string): unknown =>
      count > 0 && notices.push({ code, message });
    const { blankRows, unnamed, shortened, disputed } = this;
    note(
      'rows-without-species',
      blankRows,
      `Left out of the tree, for naming no species: ${countOf(blankRows, 'row')}.`,
    );
    note(
      'names-of-no-species',
      unnamed.length,
      `Left out of the tree, for naming no single species: ${listed(unnamed, quoted)}.`,
    );
    note(
      'names-shortened',
      shortened.length,
      `The tree has a tip for each species, so authors and subspecies are dropped from ${listed(shortened, quoted, 3)}.`,
    );
    note(
      'disputed-ranks',
      disputed.size,
      `The rows disagree on the ranks of ${listed([...disputed])}. The first value given is used.`,
    );
    return notices;
  }

  private lineageOf(name: string): Lineage | undefined {
    const binomial = this.checklist.holds === 'labels' ? name : binomialOf(name);
    if (binomial === undefined && !INFORMAL_NAME.test(name)) return void this.unnamed.push(name);
    const isWhole = binomial === undefined || looseName(binomial) === looseName(name);
    if (!isWhole) this.shortened.push(name);
    const species = isWhole ? name : binomial;
    const key = looseName(species);
    if (!this.lineages.has(key)) this.lineages.set(key, { species, taxa: [] });
    if (this.lineages.size > MAX_NODES) throw tooManyNodes();
    return this.lineages.get(key);
  }
}

export async function readLineages(
  checklist: Checklist,
): Promise<{ lineages: Lineage[]; notices: Notice[] }> {
  const reader = new LineageReader(checklist);
  const wanted = [checklist.nameColumn, ...Object.values(checklist.rankColumns)];
  const ofTable = await scanBody(checklist.body, (row) => reader.add(row), wanted);
  return { lineages: reader.finish(), notices: [...ofTable, ...reader.notices] };
}
