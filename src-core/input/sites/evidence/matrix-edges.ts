import { headingOf, textOf, type Row } from '../../tables/sheet';
import { amountIn } from '../records/amounts';
import { findRoles, isAside } from '../records/headings';
import { looksLikeBinomial } from '../records/likely-names';
import { holdsAmounts, type ColumnFacts } from './column-facts';
import { speciesNameIn } from './find-species';
import { freeColumns, isMatrix, matrixColumns, type Plan } from './plan';

// The columns and rows that stand beside the data: covariates, traits, units and notes.

const MOST_SUBHEADINGS = 8;

export const absentShare = ({ cells }: ColumnFacts): number =>
  cells.filter((text) => /^0?$/.test(text)).length / cells.length;

/** Whether a column of a matrix is plainly no site or species: by its heading, by words, or by a minus sign. */
export function isPlainlyBeside(
  { heading, column }: Pick<ColumnFacts, 'heading' | 'column'>,
  plan: Plan,
): boolean {
  if (heading === '' || isAside(heading) || /^(?:cost|survival|baseline)\b/.test(headingOf(heading)))
    return true;
  const facts = plan.evidence.factsOf(column);
  const isSpecies = plan.layout === 'sites-in-rows' && looksLikeBinomial(heading) && /_/.test(heading);
  // A minus sign among the absences of a site is a slip, and is refused.
  const isSigned = facts.hasNegatives && (plan.layout === 'sites-in-rows' || absentShare(facts) < 0.2);
  return !holdsAmounts(facts) || (isSigned && !isSpecies);
}

export function columnsBesideMatrix(plan: Plan): number[] {
  const { body, evidence } = plan;
  return freeColumns(plan).filter((column) => {
    const heading = body.headings[column];
    return (
      !(plan.layout === 'sites-in-rows' && evidence.isName(heading)) &&
      isPlainlyBeside({ heading, column }, plan)
    );
  });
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
    const name = speciesNameIn(row, columns);
    if (evidence.isName(name)) return false;
    if (layout !== 'species-in-rows') return !looksLikeBinomial(name) && unreadableShare(row) > 0;
    const { x, y, cost, status } = findRoles([name]);
    if ((x ?? y ?? cost ?? status) !== undefined) return false;
    // The row of a species has absences, so one slip in it is refused.
    const isFull = inner.every((column) => !/^0?$/.test(textOf(row, column)));
    const isRemark = unreadableShare(row) > (looksLikeBinomial(name) && !isFull ? 0.5 : 0);
    return isRemark || (isAside(name) && !/total|sum|richness/i.test(name));
  };
  const edges = new Set([
    ...body.rows.slice(0, layout === 'species-in-rows' ? 30 : MOST_SUBHEADINGS),
    ...(layout === 'species-in-rows' ? body.rows.slice(-MOST_SUBHEADINGS) : []),
  ]);
  const found = [...edges].filter(isSubheading);
  return found.length < body.rows.length ? found.map(({ line }) => line) : [];
}
