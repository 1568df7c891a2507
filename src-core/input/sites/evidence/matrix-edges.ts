import { headingOf, textOf, type Row } from '../../tables/sheet';
import { amountIn } from '../records/amounts';
import { findRoles, isAside } from '../records/headings';
import { looksLikeBinomial } from '../records/likely-names';
import { holdsAmounts, MOST_COLUMNS, type ColumnFacts } from './column-facts';
import { speciesOf } from './find-species';
import { freeColumns, isMatrix, matrixColumns, type Plan } from './plan';

// The columns and rows that stand beside the data: covariates, traits, units and notes.

const MOST_SUBHEADINGS = 8;

/** The columns of a matrix that are plainly no site or species: by their heading, by words, or by a minus sign. */
function isPlainlyBeside({ heading, column }: Pick<ColumnFacts, 'heading' | 'column'>, plan: Plan): boolean {
  if (heading === '' || isAside(heading) || /^(?:cost|survival|baseline)\b/.test(headingOf(heading))) return true;
  const facts = plan.evidence.factsOf(column);
  const isSpecies = plan.layout === 'sites-in-rows' && looksLikeBinomial(heading) && /_/.test(heading);
  const negatives = facts.hasNegatives ? facts.values.filter((text) => text.startsWith('-')).length : 0;
  // One minus sign among a site's counts is a slip, and is refused.
  const isSigned = negatives > (plan.layout === 'sites-in-rows' || facts.kind === 'decimals' ? 0 : 1);
  return !holdsAmounts(facts) || (isSigned && !isSpecies);
}

/** The columns of measurements among sites that hold only ticks or counts, such as a body mass. */
export function measurementColumns(plan: Plan): number[] {
  if (plan.layout !== 'species-in-rows') return [];
  const columns = matrixColumns({ ...plan, ignored: [] })
    .slice(0, MOST_COLUMNS)
    .map(plan.evidence.factsOf)
    .filter((facts) => !isPlainlyBeside(facts, plan));
  const isSparse = ({ hasZeros, blankShare }: ColumnFacts): boolean => hasZeros || blankShare > 0;
  const sites = columns.filter(isSparse);
  if (sites.length < 2 || sites.some(({ kind }) => kind === 'decimals')) return [];
  return columns.filter(({ kind, cells }) => kind === 'decimals' && cells.length > 3).map(({ column }) => column);
}

export function guessIgnored(plan: Plan): number[] {
  const { body, evidence } = plan;
  const beside = freeColumns(plan).filter((column) => {
    const heading = body.headings[column];
    return !(plan.layout === 'sites-in-rows' && evidence.isName(heading)) && isPlainlyBeside({ heading, column }, plan);
  });
  return [...beside, ...measurementColumns(plan)].sort((a, b) => a - b);
}

/** The lines of rows that describe the columns, such as units, or the altitude and aspect of each plot. */
export function guessSkippedLines(plan: Plan): number[] {
  const { body, layout, columns, evidence } = plan;
  const { amount } = columns;
  const inner = isMatrix(layout) ? matrixColumns(plan).slice(0, 100) : amount === undefined ? [] : [amount];
  const unreadableShare = (row: Row): number => {
    const filled = inner.map((column) => textOf(row, column)).filter(Boolean);
    return filled.filter((text) => amountIn(text) === null).length / Math.max(1, filled.length);
  };
  const isSubheading = (row: Row): boolean => {
    if (layout === 'sites-in-rows') return unreadableShare(row) > 0.5;
    const name = speciesOf(row, columns);
    if (evidence.isName(name)) return false;
    if (layout !== 'species-in-rows') return !looksLikeBinomial(name) && unreadableShare(row) > 0;
    const { x, y, cost, status } = findRoles([name]);
    if ((x ?? y ?? cost ?? status) !== undefined) return false;
    const isRemark = unreadableShare(row) > (looksLikeBinomial(name) ? 0.5 : 0);
    return isRemark || (isAside(name) && !/total|sum|richness/i.test(name));
  };
  const edges = new Set([
    ...body.rows.slice(0, layout === 'species-in-rows' ? 30 : MOST_SUBHEADINGS),
    ...(layout === 'species-in-rows' ? body.rows.slice(-MOST_SUBHEADINGS) : []),
  ]);
  const found = [...edges].filter(isSubheading);
  return found.length < body.rows.length ? found.map(({ line }) => line) : [];
}
