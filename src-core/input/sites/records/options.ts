import { ROLES, type Role } from '../../../model/site-layouts';
import type { SiteTableOptions } from '../../../model/site-options';

export type Columns = { readonly [role in Role]?: number };

/** The guessed columns, overruled by the given ones. */
export function withGivenColumns(guessed: Columns, given: SiteTableOptions['columns'] = {}): Columns {
  const taken = Object.values(given);
  const columns: { [role in Role]?: number } = {};
  for (const role of ROLES) {
    const column =
      given[role] !== undefined || taken.includes(guessed[role] ?? -1) ? given[role] : guessed[role];
    if (typeof column === 'number') columns[role] = column;
  }
  return columns;
}

export function onlyRoles(columns: Columns, roles: readonly Role[]): Columns {
  return Object.fromEntries(
    roles.flatMap((role) => (columns[role] === undefined ? [] : [[role, columns[role]]])),
  );
}

/** With every role stated, so that reading the file again guesses nothing. */
export function statedColumns(columns: Columns): SiteTableOptions['columns'] {
  return Object.fromEntries(ROLES.map((role) => [role, columns[role] ?? null]));
}
