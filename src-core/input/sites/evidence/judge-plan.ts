import { toNumber } from '../../../base/arithmetic/numeral';
import { valuesIn } from '../../tables/body';
import { headingOf, textOf } from '../../tables/sheet';
import { amountIn } from '../records/amounts';
import { rankOf } from '../records/headings';
import { looksLikeBinomial, type NameTest } from '../records/likely-names';
import { hasRepeats } from './column-facts';
import { speciesIn } from './find-species';
import { matrixColumns, siteColumns, type Plan } from './plan';

type Likelihood = 'yes' | 'perhaps' | 'no';

const OF_SPECIES =
  /\b(?:costs?|price|surviv\w+|base ?line|iucn|red ?list\w*|rl ?cat|category|extinction)\b|^(?:status|keep|exclude)$/;

function judgeMatrix(plan: Plan, isTip: NameTest, describesSpecies: boolean): Likelihood {
  const { body, layout, columns } = plan;
  const inner = matrixColumns(plan).slice(0, 2000);
  const amounts = body.rows
    .slice(0, 30)
    .flatMap((row) =>
      inner.map((column) => (textOf(row, column) === '' ? '0' : amountIn(textOf(row, column)))),
    );
  const values = amounts.filter((amount) => typeof amount === 'string').map(toNumber);
  if (inner.length < 2 || amounts.filter((amount) => amount === null).length > amounts.length / 5)
    return 'no';
  const headings = inner.map((column) => body.headings[column]);
  const tipHeadings = headings.filter((heading) => isTip(heading)).length;
  if (layout === 'sites-in-rows') {
    // A matrix of distances has tips on both sides, or no names for its rows.
    if (
      (columns.site ?? columns.x) === undefined ||
      valuesIn(body, columns.site, 30).some((name) => isTip(name))
    )
      return 'no';
    return tipHeadings > 1
      ? 'yes'
      : headings.filter(looksLikeBinomial).length > inner.length / 2
        ? 'perhaps'
        : 'no';
  }
  const areChances = values.every((value) => value <= 1);
  const isSparse = values.filter((value) => value === 0).length >= values.length / 5;
  if (tipHeadings > inner.length / 2 || !(isSparse || areChances) || (describesSpecies && inner.length < 6))
    return 'no';
  if (!speciesIn(body, columns).some((name) => isTip(name) || looksLikeBinomial(name))) return 'no';
  return isSparse && !describesSpecies && (values.every(Number.isInteger) || inner.length > 5)
    ? 'yes'
    : 'perhaps';
}

/** Whether a table holds occurrences at all, for any table of species can be read as if it did. */
export function judgePlan(plan: Plan, isTip: NameTest): Likelihood {
  const { body, layout, columns } = plan;
  const describesSpecies = body.headings.some((heading) => OF_SPECIES.test(headingOf(heading)));
  if (body.rows.length === 0) return 'no';
  if (layout === 'sites-in-rows' || layout === 'species-in-rows')
    return judgeMatrix(plan, isTip, describesSpecies);
  const names = speciesIn(body, columns);
  const hasTips = names.some((name) => isTip(name));
  // Species that each have one place, such as the populations of a study, may have a table of their own.
  const mayBeOfSpecies = describesSpecies && !hasRepeats(names);
  if (layout === 'points') return mayBeOfSpecies ? 'perhaps' : 'yes';
  const places = valuesIn(body, columns.site);
  if (places.length === 0 || places.filter((name) => isTip(name)).length > places.length / 2) return 'no';
  // One site is no choice: this is the list of a region.
  if (mayBeOfSpecies && new Set(places).size === 1) return 'no';
  if (siteColumns(plan).some((column) => rankOf(body.headings[column] ?? '', 'site') < Infinity))
    return mayBeOfSpecies && layout !== 'species-in-cell' ? 'perhaps' : 'yes';
  if (layout === 'phylocom') return hasTips ? 'yes' : hasRepeats(places) ? 'perhaps' : 'no';
  if (layout === 'species-in-cell') return hasTips && !describesSpecies ? 'yes' : 'no';
  if (describesSpecies || !hasTips) return 'no';
  if (layout === 'sites-in-cell') return body.headings.length === 2 ? 'perhaps' : 'no';
  // In a table of names, one side has each name once.
  return hasRepeats(names) && hasRepeats(places) ? 'yes' : 'no';
}
