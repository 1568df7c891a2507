import Papa from 'papaparse';
import type { Notice } from '../notice/notice';
import type { SpeciesRow } from '../problem/model';
import type { SourceFile } from '../study/study';

export interface SpeciesTable {
  /** Under their names in the network. */
  readonly rows: readonly SpeciesRow[];
  readonly notices: readonly Notice[];
}

/** Reads a table in one step, with the columns as they are guessed. */
export async function readSpeciesTable(file: SourceFile, species: readonly string[]): Promise<SpeciesTable> {
  const [header, ...lines] = Papa.parse<string[]>(new TextDecoder().decode(file.bytes), {
    skipEmptyLines: true,
  }).data;
  const known = new Set(species);
  const rows = lines.map((cells) => {
    const values = ['cost', 'survival', 'baseline', 'status'].map((key) => [
      key,
      cells[header.indexOf(key)] || undefined,
    ]);
    return { name: cells[0], ...Object.fromEntries(values) };
  });
  return { rows: rows.filter(({ name }) => known.has(name)), notices: [] };
}
