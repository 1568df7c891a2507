import writeXlsxFile, { type Row, type Sheet } from 'write-excel-file/universal';
import { shareOf } from '../../base/words/numbers';
import { capitalise } from '../../base/words/words';
import { assumptionLabel } from '../../model/assumptions';
import { scoreName } from '../../model/split-diversity';
import { legalInXml } from '../figure/markup';
import { describeExpectation } from '../wording/expectation';
import { describeProof } from '../wording/proof';
import { describeTargetsMet, securedWord } from '../wording/targets';
import { furtherTables } from './content/further-tables';
import { methodParagraphs, referencesOf } from './content/methods';
import { describeChoices, headline } from './content/prose';
import { provenance } from './content/provenance';
import type { Report } from './content/report';
import { numeralCell, scoreCell, speciesTable, type ExportCell } from './content/species-table';

/** Excel calls a workbook damaged if one cell holds more than 32,767 characters. */
const LONGEST_TEXT = 32_000;
const NARROWEST = 10;
const WIDEST = 48;
const HEADER_STYLE = { fontWeight: 'bold', backgroundColor: '#e2f3f1' } as const;

/** A cell of type String is never a formula, whatever it begins with. */
function toRow(cells: readonly ExportCell[], style: (column: number) => object): Row {
  return cells.map((value, column) => {
    if (value === undefined) return null;
    if (typeof value === 'number') return { ...style(column), value, type: Number };
    const text = value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value;
    return { ...style(column), value: legalInXml(text), type: String };
  });
}

function tableSheet(sheet: string, rows: ExportCell[][]): Sheet<Blob> {
  const widthOf = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length + 2), NARROWEST);
  return {
    sheet,
    data: rows.map((row, i) => toRow(row, () => (i === 0 ? HEADER_STYLE : {}))),
    columns: rows[0].map((_, column) => ({ width: Math.min(widthOf(column), WIDEST) })),
    stickyRowsCount: 1,
  };
}

function summarySheet(report: Report): Sheet<Blob> {
  const { problem, solution, structure, selection, command, expectation, assumptions } = report;
  const { study, speciesModel, sites, averted, topOfList, rules } = report;
  const given = (rows: ExportCell[][]): ExportCell[][] =>
    rows.filter(([, value]) => value !== undefined && value !== '');
  const proof = describeProof(solution, report);
  const rows: ExportCell[][] = [
    ...given([
      ['Title', study.report?.title],
      ['Author', study.report?.author],
      ['From the author', study.report?.note],
    ]),
    ['Answer', headline(report)],
    ...given([['Chosen sites', sites && report.members.map(({ name }) => name).join('; ')]]),
    [
      `${securedWord(report.noun, report)} species`,
      report.species.flatMap(({ chosen, name }) => (chosen ? name : [])).join('; '),
    ],
    ...given([['Range targets', report.targets && describeTargetsMet(report.targets)]]),
    [proof.headline, proof.detail],
    ...assumptions.map((assumption) => [assumptionLabel(assumption), assumption.message]),
    ...given([
      ['Lengths', rules?.message],
      ['Unit of scores', study.unit],
    ]),
    [capitalise(scoreName(problem.model, report.protectedSpecies)), scoreCell(solution.score)],
    ...(expectation
      ? [
          ['True expectation', scoreCell(expectation.value)],
          [undefined, describeExpectation(expectation, report.total)],
        ]
      : []),
    ['Upper bound', scoreCell(solution.upperBound)],
    ['All diversity', scoreCell(report.total)],
    ...given([
      ['Score of the reserves', scoreCell(report.reserves?.score)],
      ['Reachable diversity', scoreCell(report.reachable)],
      ['Expected loss', scoreCell(averted?.expectedLoss)],
      ['Loss averted', scoreCell(averted?.averted)],
      ['Gain over the EDGE2 list', scoreCell(topOfList?.gain)],
    ]),
    ['Budget', numeralCell(String(problem.budget.amount))],
    ['Used', numeralCell(solution.cost)],
    ...(selection ? [['Score of my selection', scoreCell(selection.score)]] : []),
    [],
    ['Species', speciesModel.traits.length],
    ...(speciesModel.given.splits
      ? [['Splits', speciesModel.given.splits.count]]
      : [
          ['Reticulation number', structure.reticulations],
          ['Level', structure.level],
        ]),
    [],
    ...report.notices
      .filter((notice) => !assumptions.some(({ message }) => message === notice.message))
      .map(({ message }) => ['Note', message]),
    ...describeChoices(report).map((choice) => ['Edit', choice]),
    ...methodParagraphs(report).map((text) => ['Methods', text]),
    ...referencesOf(report).map((work) => ['Citation', work]),
    [],
    ...provenance(report),
    ['To repeat', command.text],
    ...command.remarks.map((remark) => [undefined, remark]),
  ];
  const style = (column: number): object => ({
    ...(column === 0 && { fontWeight: 'bold' }),
    align: 'left',
    alignVertical: 'top',
    wrap: true,
  });
  return {
    sheet: 'Summary',
    data: rows.map((row) => toRow(row, style)),
    columns: [{ width: 26 }, { width: 100 }],
  };
}

export async function reportXlsx(report: Report): Promise<Uint8Array> {
  const { curves, blobs, total } = report;
  const third = report.sites ? ['richest'] : report.topOfList ? ['edge2_list'] : [];
  const curveRows = curves?.best.points.map(({ budget, score, status, upperBound }, i) => {
    const { greedy, random, richest, list } = curves.others?.points[i] ?? {};
    return [
      budget,
      ...[score, shareOf(score, total), upperBound].map(scoreCell),
      status,
      ...[greedy, random, richest ?? list].map(scoreCell),
    ];
  });
  const blobRows = blobs.map(({ reticulations, species, share, shareBelow, kept }, i) => [
    i + 1,
    reticulations,
    species,
    ...[share, shareBelow, kept].map(scoreCell),
  ]);
  const workbook = await writeXlsxFile([
    summarySheet(report),
    { ...tableSheet('Species', speciesTable(report, report.species)), stickyColumnsCount: 1 },
    tableSheet('Curve', [
      ['budget', 'score', 'share', 'upper_bound', 'proof', 'greedy', 'random', ...third],
      ...(curveRows ?? []),
    ]),
    ...(report.speciesModel.given.splits
      ? []
      : [
          tableSheet('Structure', [
            ['blob', 'reticulations', 'species_below', 'share', 'share_with_below', 'kept'],
            ...blobRows,
          ]),
        ]),
    ...furtherTables(report).map(([name, rows]) => tableSheet(name, rows)),
  ]).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
