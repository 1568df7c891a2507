import { assignColumn, FIELDS, type Field, type Mapping } from '../../src-core/input/species/mapping';

/** `other` keeps a column to colour the figure by. */
export type SpeciesColumnUse = Field | 'other';

const fieldAt = ({ columns }: Mapping, column: number): Field | undefined =>
  FIELDS.find((field) => columns[field] === column);

export function speciesColumnUse(mapping: Mapping, column: number): SpeciesColumnUse | '' {
  return fieldAt(mapping, column) ?? (mapping.other?.includes(column) ? 'other' : '');
}

export function withSpeciesColumnUse(mapping: Mapping, column: number, use: SpeciesColumnUse | ''): Mapping {
  const field = use === 'other' || use === '' ? undefined : use;
  const changed = field ?? fieldAt(mapping, column);
  const others = (mapping.other ?? []).filter((one) => one !== column);
  return {
    ...mapping,
    columns: changed ? assignColumn(mapping.columns, changed, field && column) : mapping.columns,
    other: use === 'other' ? [...others, column] : others,
    ...(use === 'name' && { isNameConfirmed: true }),
  };
}
