import { toNumber } from '../../base/arithmetic/numeral';
import { shareOf } from '../../base/words/numbers';
import { withoutCost } from '../../model/missing-costs';
import { NUMBER_FIELDS } from '../../model/species-fields';
import { costChoice } from './content/command';
import { CITATION, methodParagraphs, referencesOf } from './content/methods';
import { describeChoices } from './content/prose';
import type { Report } from './content/report';
import type { SiteResults } from './content/site-results';

/** Raised only when a field changes its meaning or goes. */
const FORMAT_VERSION = 1;

const namesOf = (labels: readonly string[], some: readonly number[]): string[] =>
  some.map((one) => labels[one]);

function sitesJson({ model, chosen, scores, reachable }: SiteResults): object {
  const sites = (some: readonly number[]): string[] => namesOf(model.network.species, some);
  return {
    sites: sites(chosen.map(({ site }) => site).sort((a, b) => a - b)),
    reachableDiversity: reachable,
    chosenSites: chosen.map(({ site, adds, unique, onlyHere, replacement }) => ({
      name: model.sites[site].name,
      cost: toNumber(model.traits[site].cost),
      status: model.traits[site].status,
      ...{
        richness: scores.richness[site],
        diversity: scores.diversity[site],
        endemism: scores.endemism[site],
      },
      ...{ adds, lossIfDropped: unique, onlyHere: namesOf(model.speciesModel.network.species, onlyHere) },
      replacement: replacement && {
        ...replacement,
        site: undefined,
        added: sites(replacement.added),
        dropped: sites(replacement.dropped),
        substitutes: sites(replacement.substitutes),
      },
    })),
  };
}

/** What only some studies have. */
function optionalJson(report: Report): object {
  const { study, speciesModel, topOfList, sites, calibration, measures } = report;
  const names = (some: readonly number[]): string[] => namesOf(speciesModel.network.species, some);
  return {
    ...{
      title: study.report?.title,
      author: study.report?.author,
      note: study.report?.note,
      unit: study.unit,
    },
    ...(sites && sitesJson(sites)),
    averted: report.averted,
    topOfList: topOfList && {
      ...topOfList,
      chosen: names(topOfList.chosen),
      missed: names(topOfList.missed),
    },
    sample: report.sample,
    calibration: calibration && {
      sumOfSquares: calibration.sumOfSquares,
      rootAge: calibration.rootAge,
      explained: calibration.explained,
    },
    lengthRules: report.rules,
    measures: measures?.map((row) => ({
      ...row,
      best: row.best && { ...row.best, chosen: names(row.best.chosen) },
    })),
    clades: report.clades.map(({ name, species, chosen, kept, total }) => ({
      name,
      species,
      chosen,
      kept,
      total,
    })),
  };
}

/** It starts with the fields of `netpd solve --json`. Species go by name. */
export function reportJson(report: Report): string {
  const { problem, solution, study, curves, selection, structure, speciesModel } = report;
  const { model, budget } = problem;
  const names = (species: readonly number[]): string[] => namesOf(speciesModel.network.species, species);
  const unpriced = withoutCost(speciesModel.network.species, study.species);
  const json = {
    formatVersion: FORMAT_VERSION,
    status: solution.status,
    stoppedBy: solution.stoppedBy,
    score: solution.score,
    exactScore: solution.exactScore,
    upperBound: solution.upperBound,
    taxa: names(report.protectedSpecies),
    cost: toNumber(solution.cost),
    seconds: solution.seconds,
    notices: report.notices.map(({ code, message }) => ({ code, message })),
    assumptions: report.assumptions,
    expectation: report.expectation,
    totalDiversity: report.total,
    share: shareOf(solution.score, report.total),
    ...optionalJson(report),
    changes: describeChoices(report),
    species: report.species.map(({ replacement, ranking, stability, ...rest }) => ({
      ...rest,
      ...Object.fromEntries(NUMBER_FIELDS.map((field) => [field, toNumber(rest[field])])),
      ...ranking,
      stability: stability && { ...stability, species: undefined },
      costMissing: unpriced.has(rest.name) || undefined,
      replacement: replacement && {
        ...replacement,
        species: undefined,
        added: names(replacement.added),
        dropped: names(replacement.dropped),
        substitutes: names(replacement.substitutes),
      },
    })),
    curve: curves && {
      sample: curves.best.sample,
      randomMethod: curves.others?.randomMethod,
      points: curves.best.points.map(({ budget, score, upperBound, status }, i) => ({
        budget,
        ...curves.others?.points[i],
        score,
        upperBound,
        status,
      })),
    },
    selection: selection && {
      [report.sites ? 'sites' : 'taxa']: namesOf(model.network.species, selection.species),
      score: selection.score,
      cost: toNumber(selection.cost),
      verdict: selection.verdict,
      shortfall: selection.shortfall,
    },
    structure: {
      taxa: speciesModel.traits.length,
      reticulations: structure.reticulations,
      level: structure.level,
      blobs: report.blobs,
    },
    methods: methodParagraphs(report).join(' '),
    citation: CITATION,
    references: referencesOf(report),
    provenance: {
      version: report.version,
      created: report.created,
      files: report.files,
      settings: {
        network: study.networkIndex + 1,
        budget: { kind: budget.kind, amount: toNumber(String(budget.amount)) },
        goal: study.budget.kind === 'goal' ? study.budget.percent : undefined,
        measure: speciesModel.measure,
        redList: study.redList,
        scope: study.completion.scope,
        missingLengths: study.completion.missingLengths,
        missingCosts: costChoice(report),
        outgroup: study.completion.outgroup,
        method: solution.method,
        exact: solution.exact,
      },
      command: report.command.text,
      remarks: report.command.remarks,
    },
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}
