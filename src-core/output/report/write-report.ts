import { evaluate, givenGamma } from '../../score/score';
import { createFigure, figureSvg, type Figure } from '../figure/figure';
import { DEFAULT_VIEW } from '../layout/view-options';
import { writeCsv } from '../write/write-csv';
import { gatherReport } from './content/report';
import type { ReportFormat, ReportInput } from './content/report-input';
import { gatherSpecies } from './content/species-results';
import { speciesTable } from './content/species-table';
import { reportHtml } from './html/page';
import { reportJson } from './json';

function figureOf({ problem: { model }, solution: { chosen }, view = DEFAULT_VIEW }: ReportInput): Figure {
  return createFigure(model.given, givenGamma(model, evaluate(model, chosen)), chosen, view);
}

/** Works out only what the format shows. A PDF is the HTML, printed. */
export async function writeReport(input: ReportInput, format: ReportFormat): Promise<Uint8Array> {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const { problem, solution, timeLimit, shouldStop } = input;
  switch (format) {
    case 'svg':
      return encode(`<?xml version="1.0" encoding="UTF-8"?>\n${figureSvg(figureOf(input)).text}`);
    case 'csv':
      return encode(
        writeCsv(speciesTable(input, gatherSpecies(problem, solution, { timeLimit, shouldStop }))),
      );
    case 'html':
      return encode(reportHtml(gatherReport(input, format), figureOf(input)));
    case 'json':
      return encode(reportJson(gatherReport(input, format)));
    case 'xlsx':
      return (await import('./xlsx')).reportXlsx(gatherReport(input, format));
  }
}
