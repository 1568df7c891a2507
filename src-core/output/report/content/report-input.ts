import type { Answer } from '../../../analyse/answer/find-answer';
import type { RuleComparison } from '../../../analyse/compare-length-rules';
import type { SampledRanking } from '../../../analyse/ranking/rank-sample';
import type { Limits } from '../../../base/clock';
import type { Notice } from '../../../base/notice';
import type { SiteMap } from '../../../input/sites/records/geometry';
import type { Assumption } from '../../../model/assumptions';
import type { Calibration } from '../../../model/calibration';
import type { Problem } from '../../../model/problem';
import type { Solution } from '../../../model/solution';
import type { Source, SourceFile, Study } from '../../../model/study';
import type { Curve } from '../../../solve/curve';
import type { ViewOptions } from '../../layout/view-options';

/** The formats without a hyphen are the endings of their files. `csv` has a row for each species or, with sites, each chosen site. */
export const REPORT_FORMATS = [
  'html',
  'csv',
  'json',
  'svg',
  'xlsx',
  'geojson',
  'tif',
  'rank-geojson',
  'rank-tif',
  'species-csv',
  'all-sites-csv',
  'ranking-csv',
  'map-svg',
] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** What a report is made from. The limits are for the work that it adds: the curve and the comparisons. */
export interface ReportInput extends Limits {
  /** The version of NetPD. */
  readonly version: string;
  readonly source: Source;
  /** How many networks the source holds. */
  readonly networkCount: number;
  readonly study: Study;
  /** What the user changed in the network, a sentence each. */
  readonly changes: readonly string[];
  /** The problem, with any goal already turned into its budget. */
  readonly problem: Problem;
  readonly solution: Solution;
  /** The goal that gave the budget, with the proof that no less will do. */
  readonly goal?: Answer['goal'];
  /** The notices from reading, completing and the species table. The solution's own are added to them. */
  readonly notices: readonly Notice[];
  readonly assumptions: readonly Assumption[];
  /** The files of sites and of distances. */
  readonly attachments?: readonly SourceFile[];
  /** The fit, if the lengths in use were estimated. */
  readonly calibration?: Calibration;
  readonly siteMap?: SiteMap;
  /** The country of each site, where it is known. */
  readonly siteCountries?: readonly (string | undefined)[];
  /** Solves again under each rule for missing lengths, if one is in use. */
  readonly compareRules?: (limits: Limits) => Promise<RuleComparison | undefined>;
  /** Medians and ranges of the ranking, if the user had them worked out. */
  readonly sample?: SampledRanking;
  /** The curve, which is worked out if absent. */
  readonly curve?: Curve;
  readonly view?: ViewOptions;
  /** FILE and the flags that set the study, where the command line was given them and they read other files. */
  readonly studyArgs?: readonly string[];
  /** The name of a species table that holds exactly `study.species`. */
  readonly speciesFile?: string;
  /** The name of a project file that holds exactly this source and study. */
  readonly projectFile?: string;
}
