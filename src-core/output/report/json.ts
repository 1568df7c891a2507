import { toNumber } from '../../base/arithmetic/numeral';
import { plainNotices } from '../../base/notice';
import { assumptionsForJson } from '../../model/assumptions';
import { withoutCost } from '../../model/missing-costs';
import { namesOf } from '../../model/problem';
import { readingForJson, saysWhatWasRead } from '../../model/reading-assumptions';
import { bySiteField } from '../../model/site-fields';
import { NUMBER_FIELDS } from '../../model/species-fields';
import { chosenSites, goalWhole } from '../../model/study';
import type { SiteResults } from './content/choice';
import { CITATION, methodParagraphs, referencesOf } from './content/methods';
import { describeChoices } from './content/prose';
import type { Report } from './content/report';
import { goalFlagValue, missingCostsFlag } from './content/study-flags';
import {
  answerJson,
  fitJson,
  measureJson,
  replacementJson,
  selectionJson,
  topOfListJson,
} from './json-shapes';

/** Raised only when a field changes its meaning or goes. */
const FORMAT_VERSION = 1;

function chosenSitesJson({ members }: Report, { model, scores, ranks, countries }: SiteResults): object[] {
  return members.map(({ candidate: site, name, adds, unique, onlyHere, replacement }) => ({
    name,
    ...bySiteField((field) => model.sites[site][field]),
    cost: toNumber(model.traits[site].cost),
    richness: scores.richness[site],
    diversity: scores.diversity[site],
    endemism: scores.endemism[site],
    rank: ranks.rank[site],
    country: countries?.[site],
    adds,
    lossIfDropped: unique,
    onlyHere: namesOf(model.speciesModel, onlyHere),
    replacement: replacement && replacementJson(model, replacement),
  }));
}

function allSitesJson({ chosen }: Report, { model, ranks, countries }: SiteResults): object[] {
  const isChosen = new Set(chosen);
  return model.sites.map(({ name, status }, site) => ({
    name,
    chosen: isChosen.has(site),
    status,
    rank: ranks.rank[site],
    country: countries?.[site],
  }));
}

/** The report as JSON. It starts with the fields of `netpd solve --json`. */
export function reportJson(report: Report): string {
  const { problem, solution, study, curves, selection, structure, speciesModel } = report;
  const { sites, topOfList, calibration } = report;
  const { model, budget } = problem;
  const { title, author, note } = study.report ?? {};
  const unpriced = withoutCost(speciesModel.given.species, study.species);
  const json = {
    formatVersion: FORMAT_VERSION,
    ...answerJson(model, report),
    notices: plainNotices(report.notices.filter((notice) => !saysWhatWasRead(notice))),
    ...readingForJson(report.assumptions),
    assumptions: assumptionsForJson(report.assumptions),
    ...{ title, author, note, unit: study.unit },
    chosenSites: sites && chosenSitesJson(report, sites),
    allSites: sites && allSitesJson(report, sites),
    averted: report.averted,
    topOfList: topOfList && topOfListJson(model, topOfList),
    sample: report.sample,
    // A report's `rootAge` has always been the fitted one.
    calibration: calibration && { ...fitJson(calibration), rootAge: calibration.rootAge },
    lengthRules: report.rules,
    measures: report.measures?.map((row) => measureJson(model, row)),
    clades: report.clades.map(({ name, species, chosen, kept, total }) => ({
      name,
      species,
      chosen,
      kept,
      total,
    })),
    changes: describeChoices(report),
    species: report.species.map(({ replacement, ranking, stability, ...rest }) => ({
      ...rest,
      ...Object.fromEntries(NUMBER_FIELDS.map((field) => [field, toNumber(rest[field])])),
      ...ranking,
      stability: stability && { ...stability, species: undefined },
      costMissing: unpriced.has(rest.name) || undefined,
      replacement: replacement && replacementJson(model, replacement),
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
    selection: selection && selectionJson(model, selection),
    structure: {
      taxa: speciesModel.traits.length,
      splits: speciesModel.given.splits?.count,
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
        goal: study.budget.kind === 'goal' ? goalFlagValue(study.budget) : undefined,
        goalOf: study.budget.kind === 'goal' ? goalWhole(study.budget) : undefined,
        rangeTarget: chosenSites(study)?.rangeTarget,
        security: sites?.model.targets?.security,
        measure: speciesModel.measure,
        redList: study.redList,
        scope: study.completion.scope,
        missingLengths: study.completion.missingLengths,
        missingCosts: missingCostsFlag(report),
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
