import { toNumber } from '../../base/arithmetic/numeral';
import { shareOf } from '../../base/words/numbers';
import { withoutCost } from '../../model/missing-costs';
import { NUMBER_FIELDS } from '../../model/species-fields';
import { costChoice } from './content/command';
import { CITATION, describeChoices, describeMethods } from './content/prose';
import type { Report } from './content/report';

/** Raised only when a field changes its meaning or goes. */
const FORMAT_VERSION = 1;

/** It starts with the fields of `netpd solve --json`. Species go by name. */
export function reportJson(report: Report): string {
  const { problem, solution, study, curves, selection, structure } = report;
  const { model, budget } = problem;
  const names = (species: readonly number[]): string[] => species.map((one) => model.network.species[one]);
  const unpriced = withoutCost(model.network.species, study.species);
  const json = {
    formatVersion: FORMAT_VERSION,
    status: solution.status,
    stoppedBy: solution.stoppedBy,
    score: solution.score,
    exactScore: solution.exactScore,
    upperBound: solution.upperBound,
    taxa: names(solution.chosen),
    cost: toNumber(solution.cost),
    seconds: solution.seconds,
    notices: report.notices.map(({ code, message }) => ({ code, message })),
    assumptions: report.assumptions,
    expectation: report.expectation,
    totalDiversity: report.total,
    share: shareOf(solution.score, report.total),
    changes: describeChoices(report),
    species: report.species.map(({ replacement, ...rest }) => ({
      ...rest,
      ...Object.fromEntries(NUMBER_FIELDS.map((field) => [field, toNumber(rest[field])])),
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
      randomMethod: curves.others.randomMethod,
      points: curves.best.points.map(({ score, upperBound, status }, i) => ({
        ...curves.others.points[i],
        score,
        upperBound,
        status,
      })),
    },
    selection: selection && {
      taxa: names(selection.species),
      score: selection.score,
      cost: toNumber(selection.cost),
      verdict: selection.verdict,
      shortfall: selection.shortfall,
    },
    structure: {
      taxa: model.traits.length,
      reticulations: structure.reticulations,
      level: structure.level,
      blobs: report.blobs,
    },
    methods: describeMethods(report),
    citation: CITATION,
    provenance: {
      version: report.version,
      created: report.created,
      files: report.files,
      settings: {
        network: study.networkIndex + 1,
        budget: { kind: budget.kind, amount: toNumber(String(budget.amount)) },
        goal: study.budget.kind === 'goal' ? study.budget.percent : undefined,
        measure: model.measure,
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
