import type { Limits } from '../../../base/clock';
import type { Notice } from '../../../base/notice';
import type { Problem } from '../../../model/problem';
import type { Solution } from '../../../model/solution';
import type { Source, Study } from '../../../model/study';
import type { Curve } from '../../../solve/curve';
import type { ViewOptions } from '../../layout/view-options';

export const REPORT_FORMATS = ['html', 'csv', 'json', 'svg', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** What a report is made from. The limits are for the work that it adds: the curve and the substitutes. */
export interface ReportInput extends Limits {
  /** Of NetPD. */
  readonly version: string;
  readonly source: Source;
  /** How many networks the source holds. */
  readonly networkCount: number;
  readonly study: Study;
  /** What the user changed in the network, a sentence each. */
  readonly changes: readonly string[];
  /** With a goal already turned into its budget. */
  readonly problem: Problem;
  readonly solution: Solution;
  /** From reading, completing and the species table. The solution's own are added to them. */
  readonly notices: readonly Notice[];
  /** Worked out if absent. */
  readonly curve?: Curve;
  readonly view?: ViewOptions;
  /** The name of a species table that holds exactly `study.species`. */
  readonly speciesFile?: string;
  /** The name of a project file that holds exactly this source and study. */
  readonly projectFile?: string;
}
