import { headingOf, type Row } from '../read/table/sheet';
import type { Columns, Field } from './mapping';

/** These make a heading about survival the baseline: "survival without funding". */
const UNPROTECTED =
  /\b(?:without|w o|no|not|non|nothing|un(?:funded|aided|treated)|before|pre|current(?:ly)?|now|default|background|otherwise|status quo|counterfactual|as usual|bau)\b/;

const COST = /\b(?:costs?|price|kosten|couts?|cost[eo]s?|custos?)\b/;
const SURVIVAL = /\bsurviv(?:al|es?|ing)\b|^(?:supervivencia|survie|sobrevivencia|uberleben)\b/;
const BASELINE =
  /\bbase ?line\b|\bun(?:protected|managed)\b|\b(?:not|no|without) (?:protect|manage|action|conserv|interven|chosen)/;
const STATUS = /^(?:status|keep (?:or )?exclude|constraint)(?: keep (?:or )?exclude)?$/;
const NAME = /\b(?:species|taxon|taxa|names?|tips?|label|leaf|population|binomial|especies?|espece)\b|^art$/;

// Each of these holds numbers that would pass for the field, but mean its opposite or something else.
const NOT_A_COST = /\b(?:rank(?:ing)?|effective(?:ness)?|efficiency|benefit|ratio|category|class)\b/;
const NOT_A_CHANCE =
  /\b(?:non|not) surviv|\b(?:extinct(?:ion)?|risk|mortality|loss|time|gain|increase|difference|benefit|rank(?:ing)?)\b/;
const A_SIZE = /\b(?:population|abundance|range|area|habitat|size|count|year)\b/;

function fieldOf(heading: string): Field | undefined {
  if (COST.test(heading)) return NOT_A_COST.test(heading) ? undefined : 'cost';
  const isSurvival = SURVIVAL.test(heading);
  if (isSurvival || BASELINE.test(heading)) {
    if (NOT_A_CHANCE.test(heading) || (!isSurvival && A_SIZE.test(heading))) return undefined;
    return BASELINE.test(heading) || UNPROTECTED.test(heading) ? 'baseline' : 'survival';
  }
  if (STATUS.test(heading)) return 'status';
  return NAME.test(heading) ? 'name' : undefined;
}

/** Of two columns for one field, the one that says most plainly that it is that field. */
function meritOf(heading: string, field: Field): number {
  if (heading === field || heading === 'keep or exclude') return 3;
  if (/^total |^(?:species|taxon|scientific name|species name)$/.test(heading)) return 2;
  return /\b(?:per|unit|sd|se|min|max|low|high|lower|upper|source|notes?|base ?line)\b/.test(heading) ? 0 : 1;
}

/** The fields that the cells of a row name, if it is taken for the header. */
export function findHeadings(row: Row | undefined): Partial<Columns> {
  const columns: { [field in Field]?: number } = {};
  row?.cells.forEach((cell, column) => {
    const heading = headingOf(cell);
    const field = fieldOf(heading);
    if (field === undefined) return;
    const taken = columns[field];
    if (taken === undefined || meritOf(heading, field) > meritOf(headingOf(row.cells[taken]), field))
      columns[field] = column;
  });
  return columns;
}
