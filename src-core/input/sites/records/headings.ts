import { ROLES, type Role } from '../../../model/site-layouts';
import { DEEPEST_HEADER, headingOf, type Row } from '../../tables/sheet';

const LABEL = '(?: ?(?:id|name|code|no|number))?';
const UNIT = '(?: (?:dd|deg(?:rees)?|decimal(?: degrees)?|wgs ?84|[nsew]|k?m))*';
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

/** For each role, the likeliest headings first. They also fit without spaces, as GBIF's do when put in one case. */
const HEADINGS: Record<Role, readonly RegExp[]> = {
  site: [
    `(?:sites?|sitio|plots?|parcela|quad(?:rat)?|(?:grid ?)?cell|grids?|pu|planning ?unit|reserves?|park|station|element|community|standort)${LABEL}`,
    '(?:country|countries|distribution|area|region) ?codes?',
    `(?:localit(?:y|ies|e)|localidade?|locations?|place|islands?|samples?|transect|releve|(?:protected )?areas?|(?:eco)?regions?|country|countries|distribution|(?:state ?)?province|state|county|district|event)${LABEL}`,
  ].map(whole),
  species: [
    'species(?: ?(?:name|list))?|especies?|especes?|art',
    'scientific ?name|sci ?name|binomial|latin ?name|tax(?:on|a)(?: ?name)?|tips?|otu|spp?',
    '(?:specific ?)?epithet',
  ].map(whole),
  genus: [whole('genus(?: ?name)?')],
  amount: [
    'amount|abundance|count|presence|present|pres|pa|probability|prob|chance|proportion|suitability|occupancy|cover',
    'individual ?count|individuals|n|value|freq(?:uency)?|density|records',
  ].map(whole),
  occurrence: [whole('occurrence(?: ?status)?')],
  x: [
    `(?:decimal ?|dec ?|dd ?)?(?:longitude?|long?|lng)${UNIT}`,
    `(?:(?:utm|point|centroid|coord) ?)?(?:x|easting)(?: ?(?:loc|coord(?:inate)?))?${UNIT}|el 0|axis 0`,
  ].map(whole),
  y: [
    `(?:decimal ?|dec ?|dd ?)?(?:latitude?|lat)${UNIT}`,
    `(?:(?:utm|point|centroid|coord) ?)?(?:y|northing)(?: ?(?:loc|coord(?:inate)?))?${UNIT}|el 1|axis 1`,
  ].map(whole),
  cost: [
    whole('(?:total )?costs?'),
    /^(?!.*\b(?:per|ha|km2|rank|ratio|class|category|benefit|effective\w*)\b).*\b(?:costs?|price|kosten|couts?|cost[eo]s?|custos?)\b/,
  ],
  status: [whole('status|keep (?:or )?exclude|constraint|lock')],
  keep: [whole('(?:must )?keep|locked ?in|protected|existing(?: reserve)?')],
  exclude: [whole('excluded?|locked ?out')],
};

/** Numbers beside a matrix that are not amounts of a species. */
const ASIDE =
  /^(?:(?:grand )?totals?|sum|(?:species )?richness|n|sr|pd|id|[of]id|objectid|no|num|number|row|col|index|year|month|day|date|area|size|elev|elevation|alt|altitude|depth|slope|aspect|ph|effort|temperature|precipitation|rainfall|unnamed 0)(?: (?:m|km|ha|km2|m2|mm|c|asl|species|sites))*$/;

export const isAside = (heading: string): boolean => ASIDE.test(headingOf(heading));
export const isTotal = (name: string): boolean =>
  /^(?:(?:grand )?totals?|sum|(?:species )?richness):?$/i.test(name);

/** From 0 for the likeliest heading of the role; infinite for one that does not name it. */
export function rankOf(heading: string, role: Role): number {
  return rankOfWords(headingOf(heading), role);
}

function rankOfWords(words: string, role: Role): number {
  const rank = words.length > 60 ? -1 : HEADINGS[role].findIndex((pattern) => pattern.test(words));
  return rank < 0 ? Infinity : rank;
}

/** The likeliest column for each role, among those that `mayHave` it. */
export function findRoles(
  headings: readonly string[],
  mayHave: (column: number, role: Role) => boolean = () => true,
): { [role in Role]?: number } {
  const words = headings.map(headingOf);
  const columns: { [role in Role]?: number } = {};
  for (const role of ROLES) {
    let best = Infinity;
    words.forEach((heading, column) => {
      const rank = rankOfWords(heading, role);
      if (rank < best && mayHave(column, role)) [best, columns[role]] = [rank, column];
    });
  }
  return columns;
}

/** The row below any title: the one that names the most roles and species, or else the first that is mostly filled. */
export function findHeaderRow(rows: readonly Row[], isTip: (name: string) => boolean): number {
  const top = rows.slice(0, DEEPEST_HEADER).map(({ cells }) => cells.filter((cell) => cell !== ''));
  const widest = Math.max(...top.map(({ length }) => length));
  const firstFull = top.findIndex(({ length }) => length >= Math.min(widest, Math.max(2, widest / 2)));
  const tipsIn = rows
    .slice(0, firstFull + 7)
    .map(({ cells }) => cells.slice(0, 300).map((cell) => typeof cell === 'string' && isTip(cell)));
  const merits = top.slice(0, firstFull + 6).map((cells, at) => {
    const tips = tipsIn[at].flatMap((is, column) => (is ? column : []));
    if (tips.some((column) => tipsIn[at + 1]?.[column] || tipsIn[at - 1]?.[column])) return 0;
    const texts = cells.slice(0, 300).map(String);
    const letters = texts.filter((text) => text.length === 1).map((text) => text.toLowerCase());
    // A lone x, y or n is a tick.
    const hasAxes =
      letters
        .filter((letter) => 'xy'.includes(letter))
        .sort()
        .join('') === 'xy';
    return (
      Object.keys(findRoles(texts.filter((text) => text.length > 1))).length + (hasAxes ? 2 : 0) + tips.length
    );
  });
  const best = Math.max(...merits);
  if (best >= 2) return merits.indexOf(best);
  const ofSpecies = merits.findIndex(
    (merit, at) =>
      merit > 0 && top[at].length > 1 && findRoles(top[at].slice(0, 9).map(String)).species !== undefined,
  );
  if (ofSpecies >= 0) return ofSpecies;
  // A title may hold a comma, but is seldom as wide as the table.
  const widths = rows.slice(0, DEEPEST_HEADER).map(({ cells }) => cells.length);
  const usual = [...widths].sort((a, b) => a - b)[widths.length >> 1];
  const hasWidth = (at: number): boolean =>
    widths[at] >= usual || (widths[at] === usual - 1 && (widths[at] > 2 || top[at + 1]?.some(isNumber)));
  const first = Math.max(
    0,
    top.findIndex((_, at) => at >= firstFull && hasWidth(at)),
  );
  // The empty corner of a matrix, below headings that span several columns.
  const isCorner =
    rows[first + 1]?.cells[0] === '' &&
    top[first + 1].length > top[first].length &&
    !top[first + 1].some(isNumber);
  return isCorner ? first + 1 : first;
}

const isNumber = (cell: string | number): boolean => /^[\d.,]+$/.test(String(cell));
