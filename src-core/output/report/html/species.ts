import { toNumber } from '../../../base/arithmetic/numeral';
import { columnFormat, formatAmount, formatCount, formatNumber } from '../../../base/words/numbers';
import { FIELD_KEYS, isNumberField, SPECIES_FIELDS, type SpeciesField } from '../../../model/species-fields';
import { markup, type Content } from '../../figure/markup';
import { shareKept, traitsInUse } from '../content/prose';
import type { Report } from '../content/report';
import type { SpeciesResult } from '../content/species-results';
import { lead, section, table, type Column, type NameMarkup } from './elements';

const MOST_SUBSTITUTES = 3;
/** The spreadsheet formats list them all. */
const MOST_OTHERS = 1000;
const SHORT_TABLE = 12;
const BLOCK = 34;

function scoreColumn(
  heading: string,
  rows: readonly SpeciesResult[],
  key: 'adds' | 'alone' | 'change',
): Column<SpeciesResult> {
  const format = columnFormat(rows.map((row) => row[key] ?? 0));
  return { heading, kind: 'number', cell: ({ [key]: value }) => value !== undefined && format(value) };
}

function traitColumns(
  { problem, study, assumptions }: Report,
  namer: NameMarkup,
): (Column<SpeciesResult> | false)[] {
  const used = traitsInUse(problem.model);
  const hasGap = assumptions.some(({ code }) => code === 'missing-costs');
  const priced = new Set(study.species.flatMap(({ name, cost }) => (cost === undefined ? [] : name)));
  const costCell = ({ name, cost, status }: SpeciesResult): string => {
    if (!hasGap || priced.has(name)) return formatAmount(cost);
    return status === 'exclude' ? 'missing' : `assumed ${formatAmount(cost)}`;
  };
  const column = (field: SpeciesField): Column<SpeciesResult> | false => {
    const { heading } = SPECIES_FIELDS[field];
    // The status stands beside the name, or in what is said of the species.
    if (field === 'status') return false;
    if (field === 'cost') return (used.cost || hasGap) && { heading, kind: 'number', cell: costCell };
    if (!isNumberField(field)) return used[field] && { heading, kind: 'prose', cell: (row) => row[field] };
    return used[field] && { heading, kind: 'number', cell: (row) => formatNumber(toNumber(row[field])) };
  };
  return [
    {
      heading: 'Species',
      kind: 'name',
      cell: ({ name, status }) => [namer([name]), status === 'exclude' && ' (excluded)'],
    },
    ...FIELD_KEYS.map(column),
  ];
}

function ifExcluded({ problem }: Report, { replacement }: SpeciesResult, namer: NameMarkup): Content {
  if (replacement === undefined) return markup`<span class="muted">Not examined</span>`;
  const { verdict, status, loss, lossAtLeast, lossAtMost, added, dropped, substitutes } = replacement;
  const names = (some: readonly number[], total = some.length): Content =>
    namer(
      some.slice(0, MOST_SUBSTITUTES).map((one) => problem.model.network.species[one]),
      total,
    );
  const swap = [
    added.length > 0 ? ['Next best: ', names(added)] : 'Nothing takes its place',
    dropped.length > 0 && [', also dropping ', names(dropped)],
  ];
  const lost = formatNumber(loss);
  switch (verdict) {
    case 'must-keep':
      return 'Must be kept';
    case 'tied':
      if (substitutes.length > 0) return ['Equally good: ', names(substitutes, replacement.substituteCount)];
      return ['Nothing is lost. ', swap];
    case 'nearly-tied':
      return [`Almost a tie: loses ${lost}. `, swap];
    case 'irreplaceable':
      return markup`<strong>Irreplaceable:</strong> loses ${status === 'proved' ? lost : `${formatNumber(lossAtLeast)} to ${formatNumber(lossAtMost)}`}. ${swap}`;
    case 'unproved':
      return [`Not settled: loses at most ${formatNumber(lossAtMost)}. `, swap];
  }
}

export function chosenSection(report: Report, namer: NameMarkup): Content {
  const chosen = report.species.filter((species) => species.chosen);
  if (chosen.length === 0) return undefined;
  let sum = report.unprotected;
  const rows = chosen.map((species) => ({
    ...species,
    kept: species.adds === undefined ? undefined : (sum += species.adds),
  }));
  return section(
    'The chosen species',
    chosen.length <= SHORT_TABLE,
    lead(
      'Each species is listed with what it adds to those above it, and with what happens if it is excluded and ',
      'the rest are chosen again. Two substitutions that are each harmless may not be so together.',
    ),
    table(rows, [
      ...traitColumns(report, namer),
      scoreColumn('Adds', rows, 'adds'),
      {
        heading: 'Kept so\u00a0far',
        kind: 'number',
        cell: ({ kept }) => kept !== undefined && shareKept(report, kept),
      },
      { heading: 'If it is excluded', kind: 'prose', cell: (row) => ifExcluded(report, row, namer) },
    ]),
  );
}

/** Blocks that each fill half a page, as a left and a right part. */
function inPairs<Row>(rows: readonly Row[]): Row[][][] {
  return Array.from({ length: Math.ceil(rows.length / BLOCK) }, (_, i) => {
    const block = rows.slice(i * BLOCK, (i + 1) * BLOCK);
    const half = Math.ceil(block.length / 2);
    return [block.slice(0, half), block.slice(half)].filter((part) => part.length > 0);
  });
}

export function othersSection(report: Report, namer: NameMarkup): Content {
  const others = report.species.filter((species) => !species.chosen);
  if (others.length === 0) return undefined;
  const listed = others.slice(0, MOST_OTHERS);
  const columns = [
    ...traitColumns(report, namer),
    scoreColumn('Score\u00a0alone', listed, 'alone'),
    scoreColumn('Would\u00a0add', listed, 'change'),
  ];
  const isNarrow = columns.filter(Boolean).length === 3;
  // Side by side, a narrow table takes half the pages.
  const blocks = isNarrow ? inPairs(listed) : [[listed]];
  return section(
    'Appendix: the other species',
    others.length <= SHORT_TABLE,
    lead(
      'By what each would add to the chosen set.',
      others.length > MOST_OTHERS &&
        ` These are the first ${formatCount(MOST_OTHERS)} of ${formatCount(others.length)}; the CSV and Excel exports have all.`,
    ),
    blocks.map(
      (parts) =>
        markup`<div${isNarrow && markup` class="halves"`}>${parts.map((rows) => table(rows, columns))}</div>\n`,
    ),
  );
}
