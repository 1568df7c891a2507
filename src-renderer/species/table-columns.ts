export interface Heading {
  readonly key: string;
  readonly heading: string;
  readonly meaning: string;
  readonly width?: number;
  readonly isText?: boolean;
  /** The value that the column is sorted by. A row with none goes last either way. */
  readonly value: (row: number) => number | string | undefined;
  /** Whether the first click puts the largest first. */
  readonly isLargestFirst?: boolean;
}

export interface Sort {
  readonly key: string;
  readonly descending: boolean;
}

/** The order of the rows: that of the file, unless a column sorts them. */
export function sortRows(count: number, column: Heading | undefined, descending = false): number[] {
  const order = Array.from({ length: count }, (_, one) => one);
  if (column === undefined) return order;
  const values = order.map(column.value);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return order.sort((i, j) => {
    const a = values[i];
    const b = values[j];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return (descending ? -1 : 1) * (typeof a === 'string' ? compare(a, String(b)) : a - Number(b));
  });
}
