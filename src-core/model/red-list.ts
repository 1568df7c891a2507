import type { Numeral } from '../base/arithmetic/numeral';

/** The categories that have a chance of extinction, from the safest. A place here is EDGE1's weight. */
export const RISKS = ['LC', 'NT', 'VU', 'EN', 'CR'] as const;
export type Risk = (typeof RISKS)[number];

export const CATEGORIES = [...RISKS, 'EW', 'RE', 'EX', 'LR/cd', 'DD', 'NE', 'NA'] as const;
export type Category = (typeof CATEGORIES)[number];

export const CATEGORY_NAMES: Record<Category, string> = {
  LC: 'Least Concern',
  NT: 'Near Threatened',
  VU: 'Vulnerable',
  EN: 'Endangered',
  CR: 'Critically Endangered',
  EW: 'Extinct in the Wild',
  RE: 'Regionally Extinct',
  EX: 'Extinct',
  'LR/cd': 'Conservation Dependent',
  DD: 'Data Deficient',
  NE: 'Not Evaluated',
  NA: 'Not Applicable',
};

export const RED_LIST_TABLES = ['edge2', 'iucn50', 'iucn100', 'iucn500'] as const;
export type RedListTable = (typeof RED_LIST_TABLES)[number];

/** Chances of extinction: the medians of the EDGE2 protocol, and those of Mooers et al. (2008) for 50 to 500 years. */
export const EXTINCTION: Record<RedListTable, Record<Risk, Numeral>> = {
  edge2: { LC: '0.060625', NT: '0.12125', VU: '0.2425', EN: '0.485', CR: '0.97' },
  iucn50: { LC: '0.00005', NT: '0.004', VU: '0.05', EN: '0.42', CR: '0.97' },
  iucn100: { LC: '0.0001', NT: '0.01', VU: '0.1', EN: '0.667', CR: '0.999' },
  iucn500: { LC: '0.0005', NT: '0.02', VU: '0.39', EN: '0.996', CR: '1' },
};

export interface RedListSettings {
  readonly table: RedListTable;
  /** What DD, NE, NA, a blank and a species with no row count as: VU unless given. */
  readonly unassessed?: Risk;
}

/** RE is to a region what EW is to the wild: gone from it, but alive elsewhere. */
export const COUNTS_AS: Partial<Record<Category, Risk>> = { EW: 'CR', RE: 'CR', 'LR/cd': 'NT' };

/** The risk that a category counts as. An extinct or unassessed species has none. */
export function riskOf(category: Category | undefined): Risk | undefined {
  return category && (COUNTS_AS[category] ?? RISKS.find((risk) => risk === category));
}
