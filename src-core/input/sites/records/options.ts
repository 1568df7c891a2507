import { ROLES, type Role } from '../../../model/site-layouts';
import type { SiteTableOptions } from '../../../model/site-options';

export type RoleColumns = { readonly [role in Role]?: number };

/** Columns as the user gives them: `null` says that no column has the role. */
export type GivenColumns = NonNullable<SiteTableOptions['columns']>;

/** The guessed columns, overruled by the given ones. */
export function withGivenColumns(guessed: RoleColumns, given: GivenColumns = {}): RoleColumns {
  const taken = Object.values(given);
  const columns: { [role in Role]?: number } = {};
  for (const role of ROLES) {
    const column =
      given[role] !== undefined || taken.includes(guessed[role] ?? -1) ? given[role] : guessed[role];
    if (typeof column === 'number') columns[role] = column;
  }
  return columns;
}

export function onlyRoles(columns: RoleColumns, roles: readonly Role[]): RoleColumns {
  return Object.fromEntries(
    roles.flatMap((role) => (columns[role] === undefined ? [] : [[role, columns[role]]])),
  );
}

/** The columns with every role stated, so that reading the file again guesses nothing. */
export function statedColumns(columns: RoleColumns): GivenColumns {
  return Object.fromEntries(ROLES.map((role) => [role, columns[role] ?? null]));
}

/** Whether these options leave nothing to guess, as those that a project stores. */
export function isStated({ columns }: SiteTableOptions): boolean {
  return ROLES.every((role) => columns?.[role] !== undefined);
}
