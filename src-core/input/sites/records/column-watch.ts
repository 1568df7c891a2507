import { textOf, type Row } from '../../tables/sheet';
import { isAbsence } from './amounts';

/** What a column that is not read holds over the whole table. */
export interface ColumnSpread {
  hasZeros: boolean;
  /** Whether two rows of one site differ in it. */
  variesInSite: boolean;
  /** Whether two rows of one species differ in it. */
  variesInSpecies: boolean;
}

/** Finds the columns in which rows of one group differ. Blank cells say nothing, and a blank group is the one above. */
class GroupWatch {
  private readonly firstCells = new Map<string, string[]>();
  private group: string[] = [];
  /** The places in `columns` of those that have not varied yet. */
  private steady: number[];

  /** Every column counts as varying if there are no `groupColumns`, as there are then no groups to follow. */
  constructor(
    private readonly columns: readonly number[],
    private readonly groupColumns: readonly number[],
  ) {
    this.steady = groupColumns.length === 0 ? [] : [...columns.keys()];
  }

  see(row: Row): void {
    if (this.steady.length === 0) return;
    let key = '';
    for (const column of this.groupColumns) key += textOf(row, column);
    if (key !== '') {
      // A piece of a string keeps the whole alive, so what is kept is copied.
      if (!this.firstCells.has(key)) this.firstCells.set(structuredClone(key), []);
      this.group = this.firstCells.get(key) ?? [];
    }
    for (const place of this.steady) {
      const text = textOf(row, this.columns[place]);
      if (text === '' || text === this.group[place]) continue;
      this.group[place] ??= structuredClone(text);
      if (text.trim() !== this.group[place].trim()) this.steady = this.steady.filter((one) => one !== place);
    }
  }

  varies(place: number): boolean {
    return !this.steady.includes(place);
  }
}

/** Follows unread columns through every row, since a reading is chosen by the first rows alone. */
export class ColumnWatch {
  rowCount = 0;
  private readonly bySite: GroupWatch;
  private readonly bySpecies: GroupWatch;
  private withoutZeros: readonly number[];

  constructor(
    readonly columns: readonly number[],
    siteColumns: readonly number[],
    speciesColumns: readonly number[],
  ) {
    this.bySite = new GroupWatch(columns, siteColumns);
    this.bySpecies = new GroupWatch(columns, speciesColumns);
    this.withoutZeros = columns;
  }

  see(row: Row): void {
    this.rowCount++;
    this.bySite.see(row);
    this.bySpecies.see(row);
    for (const column of this.withoutZeros)
      if (isAbsence(textOf(row, column)))
        this.withoutZeros = this.withoutZeros.filter((one) => one !== column);
  }

  spreadOf(column: number): ColumnSpread | undefined {
    const place = this.columns.indexOf(column);
    if (place < 0) return undefined;
    return {
      hasZeros: !this.withoutZeros.includes(column),
      variesInSite: this.bySite.varies(place),
      variesInSpecies: this.bySpecies.varies(place),
    };
  }
}
