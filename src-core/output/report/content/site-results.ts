import { siteContributions, type SiteContribution } from '../../../analyse/sites/chosen-sites';
import { findSiteReplacements, type SiteReplacement } from '../../../analyse/sites/site-replacements';
import { reachableDiversity, siteScores, type SiteScores } from '../../../analyse/sites/site-scores';
import type { Limits } from '../../../base/clock';
import type { SiteModel } from '../../../model/site-model';
import type { ReportInput } from './report-input';

export interface SiteResult extends SiteContribution {
  /** Unless time ran out. */
  readonly replacement?: SiteReplacement;
}

export interface SiteResults {
  readonly model: SiteModel;
  /** By what each adds to those before it. */
  readonly chosen: readonly SiteResult[];
  /** Of every site. */
  readonly scores: SiteScores;
  /** The score of all the sites that may be chosen. */
  readonly reachable: number;
}

/** Without limits, no replacements are sought. */
export function gatherSites(
  model: SiteModel,
  { problem, solution }: ReportInput,
  limits?: Limits,
): SiteResults {
  const ranked = siteContributions(model, solution.chosen);
  const current = { ...solution, chosen: ranked.map(({ site }) => site) };
  const rows = limits ? findSiteReplacements(model, problem.budget, current, limits).rows : [];
  const replacements = new Map(rows.map((row) => [row.site, row]));
  return {
    model,
    chosen: ranked.map((row) => ({ ...row, replacement: replacements.get(row.site) })),
    scores: siteScores(model),
    reachable: reachableDiversity(model),
  };
}
