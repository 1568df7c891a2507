import { siteRanks } from '../../../src-core/analyse/sites/site-ranks';
import { reachableDiversity, siteScores } from '../../../src-core/analyse/sites/site-scores';
import { toNumber } from '../../../src-core/base/arithmetic/numeral';
import { columnFormat, formatNumber } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import { buildSiteModel } from '../../../src-core/input/project/models';
import { isSiteModel } from '../../../src-core/model/site-model';
import { missingCostsOf } from '../../../src-core/model/study';
import { writeSitesCsv } from '../../../src-core/output/write/write-sites';
import { totalDiversity } from '../../../src-core/score/score';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { columns, type Result } from '../output';
import { reachLine } from '../set-text';
import { hasCosts, openStudy } from '../study/open-study';
import { checkCsvName, withCsv } from './table-output';

export async function describeSites(path: string, flags: Flags): Promise<Result> {
  checkCsvName(flags);
  const opened = await openStudy(path, flags, { choose: 'sites', spend: 'count', toSolve: false });
  const { model } = opened;
  const { sites: settings } = opened.modelSpec;
  if (!isSiteModel(model) || !settings)
    throw usageError('No sites were given.', 'Give what occurs where with --sites.');
  const { richness, score, diversity, endemism } = siteScores(model);
  const { sites: given, map } = await opened.pipeline.sites({ ...opened.modelSpec, sites: settings });
  const spend = flags.spend ?? (hasCosts(opened.costs) ? 'money' : 'count');
  const ranked = { ...opened.modelSpec, missingCosts: missingCostsOf(opened.study, spend) };
  const { rank } = siteRanks(
    ranked.missingCosts ? buildSiteModel(model.speciesModel, given, ranked) : model,
    spend,
  );
  const sites = given.sites.map(({ name, cost, ...fields }, site) => ({
    name,
    species: richness[site],
    score: score[site],
    diversity: diversity[site],
    endemism: endemism[site],
    rank: rank[site],
    cost: cost === undefined ? cost : toNumber(cost),
    ...fields,
  }));
  const csv = (): string =>
    writeSitesCsv({
      sites: given,
      map,
      chosen: [...sites.keys()],
      columns: { score: [...score], diversity: [...diversity], endemism: [...endemism] },
      lastColumns: { rank: sites.map((site) => site.rank) },
    });
  const text = (): string[] => {
    const [showScore, showEndemism] = [score, endemism].map((values) => columnFormat([...values]));
    const rows = [...sites]
      .sort((a, b) => b.score - a.score)
      .map((site) => [
        site.name,
        formatNumber(site.species, 6),
        showScore(site.score),
        showEndemism(site.endemism),
        site.rank ?? '',
      ]);
    return [
      `${countOf(sites.length, 'site')}. ${reachLine(model)}`,
      ...columns([
        ['Site', 'Species', 'Score alone', 'Endemism', spend === 'money' ? 'Rank for its cost' : 'Rank'],
        ...rows,
      ]),
    ];
  };
  const json = (): object => ({
    sites,
    reachableDiversity: reachableDiversity(model),
    totalDiversity: totalDiversity(model),
  });
  return withCsv({ notices: opened.notices, assumptions: opened.assumptions, json, text }, csv, path, flags);
}
