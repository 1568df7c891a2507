import { toFraction } from '../../base/arithmetic/numeral';
import { append } from '../../base/groups';
import type { Fault } from '../../base/input-error';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import type { ImportedTable } from '../../model/imported-table';
import type { SpeciesRow } from '../../model/model';
import type { NameSettings } from '../../model/name-settings';
import { FIELD_KEYS, isNumberField, SPECIES_FIELDS } from '../../model/species-fields';
import { describeResolution } from '../names/describe-resolution';
import { NameIndex, type Unmatched } from '../names/match-names';
import { matchWritten } from '../names/resolve-names';
import { findOverflow, placeOf, textOf, type Row, type Sheet } from '../tables/sheet';
import { chooseAssessments, choosePreferredRows } from './assessments';
import { givesField, type Mapping } from './mapping';
import { createRowReader, MOST_FAULTS, otherHeading } from './row-reader';
import { findMixedCurrency, findSecondHeader } from './table-mistakes';

export interface Rows {
  /** The rows that have a tip, under their names in the network. */
  readonly rows: readonly SpeciesRow[];
  readonly unmatched: readonly (Unmatched & { readonly line: number })[];
  /** Species with several rows. Rows that disagree are also a fault. */
  readonly duplicates: readonly { readonly name: string; readonly lines: readonly number[] }[];
  /** The table must not be used while there are any. */
  readonly faults: readonly Fault[];
  readonly notices: readonly Notice[];
  /** What a study keeps, to match the names again. */
  readonly written: Omit<ImportedTable, 'name'>;
}

/** Free text changes no score, so the first row's holds. */
function agree(a: SpeciesRow, b: SpeciesRow): boolean {
  const same = (x?: string, y?: string): boolean =>
    x === y || (x !== undefined && y !== undefined && toFraction(x).equals(toFraction(y)));
  return FIELD_KEYS.every((field) =>
    isNumberField(field)
      ? same(a[field], b[field])
      : a[field] === b[field] || SPECIES_FIELDS[field].kind === 'text',
  );
}

/** The suggestions that the user accepted are decisions like any other. */
export function withAliases(names: NameSettings = {}, { aliases }: Mapping): NameSettings {
  if (aliases.length === 0) return names;
  const decisions = aliases.map(([name, tip]) => ({ name, tips: [tip] }));
  return { ...names, decisions: [...(names.decisions ?? []), ...decisions] };
}

export function readRows(
  sheet: Sheet,
  mapping: Mapping,
  tips: readonly string[],
  names?: NameSettings,
): Rows {
  const { columns, headerRow } = mapping;
  const header: Row | undefined = sheet.rows[headerRow];
  const nameOf = (row: Row): string => textOf(row, columns.name);
  const skipped = new Set(mapping.skippedLines);
  const body = sheet.rows.slice(headerRow + 1).filter(({ line }) => !skipped.has(line));
  const preferred = choosePreferredRows(header, body, nameOf);
  const { rows: data, notices } =
    columns.category === undefined
      ? { rows: preferred.rows, notices: [] }
      : chooseAssessments(header, preferred.rows, nameOf);
  const matching = matchWritten(data.map(nameOf), tips, withAliases(names, mapping));
  const index = new NameIndex(tips);
  const rowsOf = new Map<number, Row[]>();
  const straysOf = new Map<string, Row[]>();
  const matched: Row[] = [];
  const strays: Row[] = [];
  for (const row of data) {
    const found = matching.matches.get(nameOf(row))?.tips;
    (found === undefined ? strays : matched).push(row);
    if (found === undefined) append(straysOf, nameOf(row), row);
    else for (const tip of found) append(rowsOf, tip, row);
  }
  straysOf.delete('');

  const reader = createRowReader(sheet, mapping, matched);
  const readAll = (name: string, [first, ...others]: readonly Row[], faults: Fault[]): SpeciesRow => {
    const row = reader.read(name, first, faults);
    const other = others.find((repeat) => !agree(row, reader.read(name, repeat, faults)));
    if (other !== undefined && faults.length < MOST_FAULTS) {
      faults.push({
        code: 'duplicate-species',
        problem: `${quoted(name)} is on lines ${first.line} and ${other.line}, with different values.`,
        remedy: 'Keep one of the rows.',
        place: placeOf(other, columns.name),
      });
    }
    return row;
  };
  const lastLine = matched.at(-1)?.line ?? 0;
  const faults = [
    ...findSecondHeader(
      strays.filter(({ line }) => line < lastLine),
      header,
      columns.name,
    ),
    ...findOverflow(body, header, sheet.delimiter),
    ...findMixedCurrency(matched, columns.cost),
  ];
  const duplicates: { name: string; lines: number[] }[] = [];
  const rows = Array.from(rowsOf, ([tip, all]) => {
    if (all.length > 1) duplicates.push({ name: tips[tip], lines: all.map(({ line }) => line) });
    return readAll(tips[tip], all, faults);
  });
  const moved: { name: string; tips: string[] }[] = [];
  for (const [name, match] of matching.matches)
    if (match.by !== 'exact') moved.push({ name, tips: match.tips.map((tip) => tips[tip]) });
  return {
    rows,
    unmatched: strays.map((row) => ({
      name: nameOf(row),
      line: row.line,
      suggestions: index.suggest(nameOf(row)),
    })),
    duplicates,
    faults,
    notices: [...preferred.notices, ...notices, ...reader.notices, ...describeResolution(matching, tips)],
    written: {
      nameHeading: textOf(header, columns.name) || undefined,
      fields: FIELD_KEYS.filter((field) => givesField(columns, field)),
      others: mapping.other?.map((column) => otherHeading(sheet, mapping, column)),
      names: [...matching.matches.keys(), ...straysOf.keys()],
      moved,
      unmatched: Array.from(straysOf, ([name, all]) => {
        const own: Fault[] = [];
        const row = readAll(name, all, own);
        return own.length === 0 ? { row } : { row, fault: own[0] };
      }),
    },
  };
}
