import { scaleLinear } from 'd3-scale';
import type { SpeciesHeld } from '../../analyse/sites/targets-held';
import { formatNumber } from '../../base/words/numbers';
import { capitalise } from '../../base/words/words';
import type { SpeciesRow } from '../../model/model';
import { CATEGORY_NAMES, type Category } from '../../model/red-list';
import { Clades } from '../layout/clades';
import type { MajorTree } from '../layout/major-tree';
import { cellOf, rowsBySpecies, type RowsBySpecies } from '../layout/species-columns';
import { CATEGORY_MARKS } from './palette';

export interface RingKey {
  readonly colour: string;
  readonly text: string;
  readonly category?: Category;
}

/** A column of the species table, as colours. */
export interface Ring {
  readonly title: string;
  /** The colour of each species; absent where its cell is blank. */
  readonly colours: readonly (string | undefined)[];
  readonly key: readonly RingKey[];
}

/** What the species table and the range targets add to a drawing. */
export interface Annotations {
  readonly rows: RowsBySpecies;
  readonly clades: Clades;
  readonly redList?: Ring;
  readonly column?: Ring;
  readonly targets?: Ring & { readonly held: readonly (SpeciesHeld | undefined)[] };
}

/** Paul Tol's muted scheme, safe for colour blindness, without the teal that means "kept". */
const HUES = ['#332288', '#88ccee', '#cc6677', '#ddcc77', '#117733', '#aa4499', '#999933', '#882255'];
const OTHER = '#c4c9ca';
const LOWEST = '#dcd6f2';
const HIGHEST = '#41268f';
const STEPS = 5;

function redListRing(rows: RowsBySpecies): Ring | undefined {
  const present = new Set(rows.map((row) => row?.category));
  const key = (Object.keys(CATEGORY_MARKS) as Category[])
    .filter((category) => present.has(category))
    .map((category) => ({ colour: CATEGORY_MARKS[category].fill, text: CATEGORY_NAMES[category], category }));
  if (key.length === 0) return undefined;
  return {
    title: 'Red List',
    key,
    colours: rows.map((row) => row?.category && CATEGORY_MARKS[row.category].fill),
  };
}

/** Classes with about as many species each, since costs and ranges are skewed. */
function classesOfNumbers(cells: readonly (string | undefined)[]): Omit<Ring, 'title'> {
  const sorted = Float64Array.from(
    cells.filter((cell) => cell !== undefined),
    Number,
  ).sort();
  const starts = [
    ...new Set(Array.from({ length: STEPS }, (_, i) => sorted[Math.floor((i * sorted.length) / STEPS)])),
  ];
  const shade = scaleLinear([0, Math.max(1, starts.length - 1)], [LOWEST, HIGHEST]);
  const key = starts.map((start, i) => {
    const end = sorted[(i + 1 < starts.length ? sorted.indexOf(starts[i + 1]) : sorted.length) - 1];
    return {
      colour: shade(i),
      text: [...new Set([start, end])].map((one) => formatNumber(one)).join(' to '),
    };
  });
  const colourOf = (cell: string): string =>
    key[starts.filter((start) => start <= Number(cell)).length - 1].colour;
  return { key, colours: cells.map((cell) => cell && colourOf(cell)) };
}

function columnRing(rows: RowsBySpecies, column: string): Ring | undefined {
  const cells = rows.map((row) => cellOf(row, column));
  const tally = new Map<string, number>();
  for (const cell of cells) if (cell !== undefined) tally.set(cell, (tally.get(cell) ?? 0) + 1);
  if (tally.size === 0) return undefined;
  const title = capitalise(column);
  if (tally.size > STEPS && [...tally.keys()].every((cell) => Number.isFinite(Number(cell))))
    return { title, ...classesOfNumbers(cells) };
  const commonest = [...tally].sort((a, b) => b[1] - a[1]).slice(0, HUES.length);
  const hues = new Map(commonest.map(([cell], i) => [cell, HUES[i]]));
  const key = [...hues].map(([text, colour]) => ({ colour, text }));
  if (tally.size > hues.size) key.push({ colour: OTHER, text: 'Other' });
  return { title, key, colours: cells.map((cell) => cell && (hues.get(cell) ?? OTHER)) };
}

export function annotate(tree: MajorTree, given?: readonly SpeciesRow[], column?: string): Annotations {
  const rows = rowsBySpecies(tree.network, given);
  return {
    rows,
    clades: new Clades(tree, rows),
    redList: redListRing(rows),
    column: column ? columnRing(rows, column) : undefined,
  };
}
