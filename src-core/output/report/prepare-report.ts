import { checkLengthRules } from '../../analyse/answer/length-checks';
import type { Pipeline } from '../../input/project/pipeline';
import { siteAttachments } from '../../model/site-settings';
import { calibrationInUse, modelSettingsOf, unitOf } from '../../model/study';
import type { ReportInput } from './content/report-input';

type FromPipeline =
  | 'networkCount'
  | 'changes'
  | 'assumptions'
  | 'attachments'
  | 'siteMap'
  | 'siteCountries'
  | 'calibration'
  | 'compareRules';

export interface ReportRequest extends Omit<ReportInput, FromPipeline | 'source' | 'notices'> {
  /** The source's id in the pipeline. */
  readonly source: string;
  /** Notices to use in place of those that the pipeline gives. */
  readonly notices?: ReportInput['notices'];
}

/** Adds to a study and its answer all else that a report is made from. */
export async function prepareReport(pipeline: Pipeline, request: ReportRequest): Promise<ReportInput> {
  const { source, study, problem } = request;
  const modelSpec = { source, ...modelSettingsOf(study, problem.budget.kind) };
  const { sites, completion } = modelSpec;
  const { changes, notices } = await pipeline.completed(modelSpec);
  const calibration = calibrationInUse(completion, notices);
  // With no species table, a scope of listed species follows the sites even if species are chosen.
  const listing = study.onlyListed && !study.tables?.length ? study.sites?.occurrences : undefined;
  const attached = [...(sites ? siteAttachments(sites) : [listing]), calibration?.files];
  const ids = new Set(attached.flatMap((attachment) => attachment?.id ?? []));
  const siteMap = (await pipeline.chosenSites(modelSpec))?.map;
  return {
    ...request,
    study: { ...study, unit: unitOf(study, notices) },
    source: pipeline.filesOf(source),
    networkCount: (await pipeline.reading(source)).entries.length,
    changes,
    notices: request.notices ?? (await pipeline.notices(source, study)),
    assumptions: await pipeline.assumptions(modelSpec, problem.budget.kind, study),
    attachments: [...ids].flatMap((id) => pipeline.filesOf(id)),
    siteMap,
    siteCountries: siteMap && (await (await import('../../base/geography/countries')).countriesOf(siteMap)),
    calibration: calibration?.fit,
    compareRules: (limits) => checkLengthRules(pipeline, modelSpec, problem.budget, limits),
  };
}
