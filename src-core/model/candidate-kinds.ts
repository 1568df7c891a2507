/** What a budget buys, as messages name one of them. These are the candidates. */
export type Noun = 'species' | 'site';

/** A check of an answer: under the other measures, against the EDGE2 list and its tables, or on resampled genes. */
export type AnswerCheck = 'measures' | 'red-list' | 'resampling';

interface CandidateKind {
  readonly plural: 'species' | 'sites';
  /** The part of a study that holds "My selection". */
  readonly selectionKey: 'selection' | 'siteSelection';
  /** Whether names are set as those of species are. Other names stand as they were written. */
  readonly hasScientificNames: boolean;
  /** A set of more than so many is told in totals, and not one by one. */
  readonly mostListed: number;
  /** Whether one is called irreplaceable only if much is lost without it. Nearly every site adds a little. */
  readonly isJudgedByLoss: boolean;
  readonly checks: readonly AnswerCheck[];
  /** What to look at if choosing every candidate still falls short of a goal. */
  readonly whyOutOfReach: string;
  /** What the species that a set secures are called, without range targets. */
  readonly secured: string;
  /** What the two statuses of a species mean. */
  readonly speciesStatus: { readonly keep: string; readonly exclude: string };
}

/** How a choice of species differs from a choice of sites. Ask this table, and not which of the two is chosen. */
export const CANDIDATE_KINDS: Record<Noun, CandidateKind> = {
  species: {
    plural: 'species',
    selectionKey: 'selection',
    hasScientificNames: true,
    mostListed: Infinity,
    isJudgedByLoss: false,
    checks: ['measures', 'red-list', 'resampling'],
    whyOutOfReach: 'their chances of survival',
    secured: 'Chosen',
    speciesStatus: {
      keep: 'Must be kept, and count against the budget',
      exclude: 'Excluded from the choice',
    },
  },
  site: {
    plural: 'sites',
    selectionKey: 'siteSelection',
    hasScientificNames: false,
    mostListed: 30,
    isJudgedByLoss: true,
    checks: [],
    whyOutOfReach: 'for species in no site',
    secured: 'Protected',
    speciesStatus: { keep: 'Species that must be secured', exclude: 'Protected by no site' },
  },
};

export const pluralNoun = (noun: Noun): string => CANDIDATE_KINDS[noun].plural;

export const hasCheck = (noun: Noun, check: AnswerCheck): boolean =>
  CANDIDATE_KINDS[noun].checks.includes(check);
