import { ROLES, type Role } from '../../../model/site-layouts';
import { headingOf } from '../../tables/sheet';

const LABEL = '(?: ?(?:id|name|code|no|number))?';
const UNIT = '(?: (?:dd|deg(?:rees)?|decimal(?: degrees)?|wgs ?84|[nsew]|k?m))*';
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

/** For each role, the likeliest headings first. They also fit without spaces, as GBIF's do when put in one case. */
const HEADINGS: Record<Role, readonly RegExp[]> = {
  site: [
    `(?:sites?|sitio|plots?|parcela|quad(?:rat)?|(?:grid ?)?cell|grids?|pu|planning ?unit|reserves?|park|station|element|community|standort|parcelle|placette|probeflache|localita|ponto|punto)${LABEL}`,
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
    'individual ?count|individuals|n|value|freq(?:uency)?|density|records|occurrences|biomass|stems|(?:observation|organism) ?(?:count|quantity)',
    'anzahl|deckung|abundanz|abundancia|abondance|cantidad|cobertura|recouvrement|effectif|aantal|antal',
  ].map(whole),
  occurrence: [whole('occurrence(?: ?status)?')],
  x: [
    `(?:decimal ?|dec ?|dd ?)?(?:longitude?|longitudine|long?|lng|langengrad|lengtegraad)${UNIT}`,
    `(?:(?:utm|point|centroid|coord) ?)?(?:x|easting)(?: ?(?:loc|coord(?:inate)?))?${UNIT}|el 0|axis 0`,
  ].map(whole),
  y: [
    `(?:decimal ?|dec ?|dd ?)?(?:latitude?|latitudine|lat|breitengrad|breedtegraad)${UNIT}`,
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
  /^(?:(?:grand )?totals?|sum|(?:species )?richness|n|sr|pd|id|[of]id|objectid|no|num|number|row|col|index|year|month|day|date|area|size|elev|elevation|alt|altitude|depth|slope|aspect|ph|effort|temperature|precipitation|rainfall|temp|layer|stratum|schicht|constancy|stetigkeit|unnamed 0)(?: (?:m|km|ha|km2|m2|mm|c|asl|species|sites))*$/;

export const isAside = (heading: string): boolean => ASIDE.test(headingOf(heading));

/** Headings of what is noted with a record, and is neither its site nor its amount. */
const RECORD_DETAIL =
  /\b(?:date|datum|fecha|time|observers?|observador|observateur|beobachter|recorders?|recorded by|collectors?|notes?|remarks?|comments?|family|order|genus|common|vernacular|author\w*|sex|stage|method|source|visit|season|uncertainty|accuracy|precision|depth|elevation|altitude|effort)\b/;

export const describesRecord = (heading: string): boolean => RECORD_DETAIL.test(headingOf(heading));
export const isTotal = (name: string): boolean =>
  /^(?:(?:grand )?totals?|sum|(?:species )?richness):?$/i.test(name);

const SITE_GROUP = whole(`(?:block|bloc|bloque|transect|region|stand|zone)${LABEL}`);
const SITE_PART = whole(`sub ?plot${LABEL}`);

/** Whether a heading names what usually holds several plots. */
export const groupsSites = (heading: string): boolean => SITE_GROUP.test(headingOf(heading));

/** Whether a heading names a site, or a group or part of sites. */
export const namesPlace = (heading: string): boolean =>
  rankOf(heading, 'site') < Infinity || groupsSites(heading) || SITE_PART.test(headingOf(heading));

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
      if (rank >= best || !mayHave(column, role)) return;
      best = rank;
      columns[role] = column;
    });
  }
  return columns;
}
