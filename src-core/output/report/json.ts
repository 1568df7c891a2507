import { toNumber } from '../../base/arithmetic/numeral';
import { shareOf } from '../../base/words/numbers';
import { withoutCost } from '../../model/missing-costs';
import { NUMBER_FIELDS } from '../../model/species-fields';
import { costChoice } from './content/command';
import { CITATION, methodParagraphs, referencesOf } from './content/methods';
import { describeChoices } from './content/prose';
import type { Report } from './content/report';
import { namesOf, optionalJson } from './json-extras';

/** Raised only when a field changes its meaning or goes. */
const FORMAT_VERSION = 1;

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
