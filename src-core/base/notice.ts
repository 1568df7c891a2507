/** An assumption or a finding that the user is told of: in the window, on standard error and in the report. */
export interface Notice {
  /** A stable, searchable name for the kind of notice, in kebab case. */
  readonly code: string;
  readonly message: string;
  /** The edges of the network that it concerns. */
  readonly edges?: readonly number[];
  /** The ways to settle it, each with the flags that do so on the command line. */
  readonly remedies?: readonly { readonly label: string; readonly flags: readonly string[] }[];
  /** The figures of a notice that says what was read from a table. */
  readonly counts?: Readonly<Record<string, number>>;
}

/**
 * Joins two lists. A later notice replaces an earlier one of its kind, as it speaks of the data as they were used.
 */
export function updateNotices(earlier: readonly Notice[], later: readonly Notice[]): Notice[] {
  return [...earlier.filter(({ code }) => !later.some((notice) => notice.code === code)), ...later];
}

/** Notices with each message once. */
export const distinctNotices = (notices: readonly Notice[]): Notice[] => [
  ...new Map(notices.map((notice) => [notice.message, notice])).values(),
];

export function plainNotices(notices: readonly Notice[]): Notice[] {
  return notices.map(({ code, message }) => ({ code, message }));
}
