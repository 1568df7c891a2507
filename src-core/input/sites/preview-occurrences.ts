import { faultOf, type Fault } from '../../base/input-error';
import { ROLES, type Role } from '../../model/site-layouts';
import type { OccurrenceOptions } from '../../model/site-options';
import type { SourceFile } from '../../model/study';
import { previewOf, type TableSample } from '../tables/body';
import { isMatrix, matrixColumns } from './evidence/plan';
import type { Placing } from './layouts/read-points';
import { openOccurrences } from './open-occurrences';
import { optionsOf, readOpened, type WrittenOccurrences } from './read-occurrences';

export interface OccurrencePreview extends TableSample {
  readonly options: OccurrenceOptions;
  /** The use of each column. `matrix` is a species or a site of a matrix. */
  readonly roles: readonly (Role | 'matrix' | undefined)[];
  /** Either what was read, or why nothing could be with these options. */
  readonly read?: WrittenOccurrences;
  readonly fault?: Fault;
}

/** Reads occurrences for a dialog, which shows the first rows even if the options do not fit. A file that cannot be opened throws. */
export async function previewOccurrences(
  files: readonly SourceFile[],
  tips: readonly string[],
  given: OccurrenceOptions = {},
  placing?: Placing,
): Promise<OccurrencePreview> {
  const opened = await openOccurrences(files, tips, given);
  const plan = opened.kind === 'table' ? opened.plan : undefined;
  const body = opened.kind === 'marxan' ? opened.files.puvspr : plan?.body;
  const shown =
    body && 'tables' in opened
      ? previewOf(body, opened.tables)
      : { sheets: [], headers: [], sample: [], sampleLines: [] };
  const inner = new Set(plan && isMatrix(plan.layout) ? matrixColumns(plan) : []);
  const roles = shown.headers.map((_, column) =>
    inner.has(column)
      ? 'matrix'
      : plan?.siteParts.includes(column)
        ? 'site'
        : plan?.amountParts.includes(column)
          ? 'amount'
          : ROLES.find((role) => plan?.columns[role] === column),
  );
  try {
    const read = await readOpened(opened, given, placing);
    return { ...shown, roles, options: read.options, read };
  } catch (error) {
    return { ...shown, roles, options: optionsOf(opened, given), fault: faultOf(error) };
  }
}
