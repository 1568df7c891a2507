import { toNumber } from '../../../src-core/base/arithmetic/numeral';
import type { OccurrencePreview } from '../../../src-core/input/sites/preview-occurrences';
import { RECORD_MARKS, ROLES, type RecordMark } from '../../../src-core/model/site-layouts';
import { withChange, type OccurrenceOptions } from '../../../src-core/model/site-options';
import type { Flags } from '../flags/flags';
import { findNamed, namesIn } from '../names';

/** A column that the user names settles the question about it. Several columns of sites or amounts are combined. */
function withColumnFlags(
  given: OccurrenceOptions,
  flags: Flags,
  headers: readonly string[],
): OccurrenceOptions {
  let options = given;
  const siteColumns: number[] = [];
  const amountColumns: number[] = [];
  for (const [key, heading] of flags.siteColumn ?? []) {
    const role = ROLES[findNamed('role', key, ROLES)];
    const column = heading === 'none' ? null : findNamed('column', heading, headers);
    if (role === 'site' && column !== null && !siteColumns.includes(column)) siteColumns.push(column);
    if (role === 'amount' && column !== null && !amountColumns.includes(column)) amountColumns.push(column);
    if (role === 'occurrence') options = { ...options, presentWord: undefined };
    options = withChange(options, { columns: { ...options.columns, [role]: column }, confirmed: [role] });
  }
  if (siteColumns.length > 0) {
    const [site, ...siteParts] = siteColumns;
    const group = options.group === undefined ? undefined : site;
    options = { ...options, columns: { ...options.columns, site }, siteParts, group };
  }
  if (amountColumns.length > 0) {
    const [amount, ...amountParts] = amountColumns;
    options = { ...options, columns: { ...options.columns, amount }, amountParts };
  }
  for (const [heading, presentWord] of flags.sitePresent ?? []) {
    const occurrence = findNamed('column', heading, headers);
    options = { ...options, columns: { ...options.columns, occurrence }, presentWord };
  }
  const skipped = namesIn(flags.siteSkipColumn ?? [], headers).map((name) =>
    findNamed('column', name, headers),
  );
  if (skipped.length === 0) return options;
  const columns = Object.entries(options.columns ?? {}).map(([role, at]) => [
    role,
    skipped.includes(at ?? -1) ? null : at,
  ]);
  return withChange(options, {
    columns: options.columns && Object.fromEntries(columns),
    leftOutColumns: [...(options.leftOutColumns ?? []), ...skipped],
    confirmed: skipped.map((column) => `column ${column}`),
  });
}

export function gridOption({ grid }: Flags): Pick<OccurrenceOptions, 'grid' | 'gridUnit'> {
  return {
    grid: grid === undefined ? grid : toNumber(grid.replace('km', '')),
    gridUnit: grid?.endsWith('km') ? 'km' : undefined,
  };
}

/** The marks that leave a record out, without those that --take-back names. */
export function leaveOutOption(
  { takeBack = [] }: Flags,
  saved: readonly RecordMark[] = RECORD_MARKS,
): RecordMark[] {
  const marks = namesIn(takeBack, RECORD_MARKS).map(
    (name) => RECORD_MARKS[findNamed('mark', name, RECORD_MARKS)],
  );
  return saved.filter((mark) => !marks.includes(mark));
}

/** How the occurrences are read: a project's own options, with the flags laid over them. */
export async function readingOptions(
  flags: Flags,
  saved: OccurrenceOptions = {},
  preview: (options: OccurrenceOptions) => Promise<OccurrencePreview>,
  hasRangeTarget: boolean,
): Promise<OccurrenceOptions> {
  const { grid, group, siteLayout, siteSheet, siteHeader, siteSkipRow, siteFillDown, takeBack } = flags;
  const unguessed = { columns: undefined, ignored: undefined, siteParts: undefined, amountParts: undefined };
  let options = saved;
  if (siteSheet !== undefined) options = { sheet: findNamed('sheet', siteSheet, (await preview({})).sheets) };
  if (siteHeader !== undefined)
    options = withChange(options, {
      ...unguessed,
      layout: undefined,
      headerRow: siteHeader - 1,
      confirmed: ['header'],
    });
  if (siteLayout !== undefined)
    options = withChange(options, { ...unguessed, layout: siteLayout, confirmed: ['layout'] });
  if ((grid ?? group) !== undefined) options = { ...options, ...gridOption(flags), group };
  if (siteSkipRow) options = { ...options, skippedLines: [...(options.skippedLines ?? []), ...siteSkipRow] };
  if (siteFillDown)
    options = withChange(options, { fillDown: siteFillDown === 'yes', confirmed: ['blanks'] });
  if (flags.siteJoinAlike)
    options = withChange(options, { joinAlike: flags.siteJoinAlike === 'yes', confirmed: ['alike'] });
  if (flags.siteUpperHeader)
    options = withChange(options, {
      upperHeader: flags.siteUpperHeader === 'yes',
      confirmed: ['upper header'],
    });
  if (takeBack) options = { ...options, leaveOut: leaveOutOption(flags, options.leaveOut) };
  if (flags.siteColumn ?? flags.siteSkipColumn ?? flags.sitePresent)
    options = withColumnFlags(options, flags, (await preview(options)).headers);
  const presence = flags.presence ?? saved.presence;
  // Marxan's targets are in its amounts, and are the ones meant if the goal is to meet targets and no other is set.
  const mayMeanMarxan = presence === undefined && flags.goal === 'targets' && !hasRangeTarget;
  const meansMarxan = mayMeanMarxan && (await preview(options)).options.layout === 'marxan';
  return { ...options, presence: meansMarxan ? 'amount' : presence };
}
