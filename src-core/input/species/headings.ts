import { headingOf, type Cell, type Row } from '../tables/sheet';
import type { Columns, Field } from './mapping';

/** These make a heading about survival the baseline: "survival without funding". */
const UNPROTECTED =
  /\b(?:without|w o|no|not|non|nothing|un(?:funded|aided|treated)|before|pre|current(?:ly)?|now|default|background|otherwise|status quo|counterfactual|as usual|bau)\b/;

const COST = /\b(?:costs?|price|kosten|couts?|cost[eo]s?|custos?)\b/;
const SURVIVAL = /\bsurviv(?:al|es?|ing)\b|^(?:supervivencia|survie|sobrevivencia|uberleben)\b/;
const BASELINE =
  /\bbase ?line\b|\bun(?:protected|managed)\b|\b(?:not|no|without) (?:protect|manage|action|conserv|interven|chosen)/;
const STATUS = /^(?:status|keep (?:or )?exclude|constraint)(?: keep (?:or )?exclude)?$/;
const TARGET = /^(?:range )?target(?: percent)?$/;
const NAME =
  /\b(?:(?:scientific|latin|species|taxon)name|species|taxon|taxa|names?|tips?|label|leaf|population|binomial|especies?|espece)\b|^art$/;

// Each of these holds numbers that would pass for the field, but mean its opposite or something else.
const NOT_A_COST = /\b(?:rank(?:ing)?|effective(?:ness)?|efficiency|benefit|ratio|category|class)\b/;
const NOT_A_CHANCE = /\b(?:time|gain|increase|difference|benefit|rank(?:ing)?)\b/;
const NOT_THE_NAME = /\b(?:id|key|no|number|code|common|kingdom|phylum|class|order|family|genus|trend)\b/;
const A_SIZE = /\b(?:population|abundance|range|area|habitat|size|count|year|threats?|decline)\b/;
const EXTINCTION =
  /\b(?:non|not) ?surviv|extin[ckgz]|extirp|estinz|aussterb|uitsterv|mortal|sterblich|pext|\b(?:(?:p|pr|prob)? ?ext(?:prob|risk)?|p e|ge ?2|p?(?:risks?|loss|lost|deaths?|dead|dies?|dying|fail(?:s|ure)?)|hazard|riesgo|risque|risco|risiko|disappear\w*|collapse)\d*\b/;
const ONE_MINUS = /\b1 ?[-−–] ?\(?(?:p\W?)?(?:surviv|base)/i;
/** Beside a word for extinction, these make it something other than its chance. */
const NOT_ITS_CHANCE =
  /\b(?:habitat|range|area|forest|pd|date|category|class|score|index|reduction|possibly|at risk)\b|\b(?:not|no|non|avoid\w*) (?:going )?extinct/;
const PROTECTED = /\b(?:protect|manag|action|conserv|interven|fund|project|after)/;

/** A longer cell is prose. */
const LONGEST_HEADING = 150;

const speaksOfExtinction = (cell: Cell): boolean =>
  EXTINCTION.test(headingOf(cell)) || ONE_MINUS.test(String(cell));

export function namesExtinction(cell: Cell): boolean {
  const heading = headingOf(cell);
  // "Survival if the project fails" is neither the survival nor its opposite.
  if (SURVIVAL.test(heading) && !/\b(?:non|not) ?surviv/.test(heading) && !ONE_MINUS.test(String(cell)))
    return false;
  return speaksOfExtinction(cell) && ![COST, NOT_A_CHANCE, NOT_ITS_CHANCE].some((word) => word.test(heading));
}

/** Whether a chance is that of a species once it is protected. */
export function isProtectedCase(cell: Cell): boolean {
  const heading = headingOf(cell);
  return PROTECTED.test(heading) && !BASELINE.test(heading) && !UNPROTECTED.test(heading);
}

function fieldOf(cell: Cell): Field | undefined {
  if (String(cell).length > LONGEST_HEADING) return undefined;
  const heading = headingOf(cell);
  if (COST.test(heading)) return NOT_A_COST.test(heading) ? undefined : 'cost';
  if (namesExtinction(cell)) return 'extinction';
  const isSurvival = SURVIVAL.test(heading);
  if (isSurvival || BASELINE.test(heading)) {
    if (speaksOfExtinction(cell) || NOT_A_CHANCE.test(heading) || (!isSurvival && A_SIZE.test(heading)))
      return undefined;
    return BASELINE.test(heading) || UNPROTECTED.test(heading) ? 'baseline' : 'survival';
  }
  if (STATUS.test(heading)) return 'status';
  if (TARGET.test(heading)) return 'target';
  return NAME.test(heading) ? 'name' : undefined;
}

/** How plainly a heading names its field, which decides between two columns for one field. */
function meritOf(heading: string, field: Field): number {
  if (heading === field || heading === 'keep or exclude') return 3;
  // In the Red List's exports, "speciesName" is only the epithet.
  if (/^(?:(?:scientific|latin) ?name|binomial)$/.test(heading)) return 2.8;
  if (heading === 'genus species') return 2.4;
  if (/^total |^(?:species|taxon|species name)$/.test(heading)) return 2;
  if (field === 'name' && NOT_THE_NAME.test(heading)) return 0;
  return /\b(?:per|unit|sd|se|min|max|low|high|lower|upper|source|notes?|base ?line)\b/.test(heading) ? 0 : 1;
}

/** The fields that the cells of a row name, if it is taken for the header. */
export function findHeadings(row: Row | undefined): Partial<Columns> {
  const columns: { [field in Field]?: number } = {};
  row?.cells.forEach((cell, column) => {
    const field = fieldOf(cell);
    if (field === undefined) return;
    const taken = columns[field];
    if (taken === undefined || meritOf(headingOf(cell), field) > meritOf(headingOf(row.cells[taken]), field))
      columns[field] = column;
  });
  return columns;
}
