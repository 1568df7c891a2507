import type { RecordMark, Role } from '../../model/site-layouts';
import { headingOf, type Cell } from './sheet';

/** The rules of a table that another program writes. Headings are in lower case, with no spaces or underscores. */
export interface ExportProfile {
  readonly name: string;
  /** A table is this export if it has every heading of one of these lists. */
  readonly signatures: readonly (readonly string[])[];
  /** Whether quotation marks are plain text when tabs part the cells. */
  readonly isUnquoted?: boolean;
  /** Whether people add columns of their own, which are then weighed as on a field sheet. */
  readonly hasOwnColumns?: boolean;
  /** The headings of each role, the best first. An empty list says that no column has the role. */
  readonly roles?: { readonly [role in Role]?: readonly string[] };
  readonly marks?: readonly (readonly [mark: RecordMark, heading: string, value: RegExp])[];
  /** The heading of how far, in metres, a record may lie from its coordinates. */
  readonly uncertainty?: string;
  /** The headings of the true longitude and latitude, which are filled where the public ones are obscured. */
  readonly trueCoordinates?: readonly [x: string, y: string];
  /** Where a species has several rows, those with these values speak for it. The first value counts most. */
  readonly preferredRows?: readonly (readonly [heading: string, value: RegExp])[];
}

const CELL_CODES = ['eea', 'eqdgc', 'eqdg', 'mgrs', 'isea3h', 'dmsg'].map((grid) => `${grid}cellcode`);

/** A table may fit several, as a GBIF download is also Darwin Core. The earlier then decides a role. */
const PROFILES: readonly ExportProfile[] = [
  {
    name: 'a GBIF cube',
    signatures: CELL_CODES.map((code) => [code]),
    roles: { site: CELL_CODES, amount: ['occurrences'] },
  },
  {
    name: 'a GBIF species list',
    signatures: [['taxonkey', 'numberofoccurrences', 'taxonrank']],
    preferredRows: [
      ['taxonrank', /^species$/i],
      ['taxonomicstatus', /^accepted$/i],
    ],
  },
  { name: 'a GBIF download', signatures: [['gbifid']], isUnquoted: true },
  {
    name: 'an iNaturalist export',
    signatures: [['captivecultivated'], ['qualitygrade', 'observedon'], ['coordinatesobscured']],
    roles: { species: ['taxonspeciesname', 'scientificname'] },
    marks: [['captive', 'captivecultivated', /^(?:true|t|1|yes)$/i]],
    uncertainty: 'publicpositionalaccuracy',
    trueCoordinates: ['privatelongitude', 'privatelatitude'],
  },
  {
    name: 'an eBird export',
    signatures: [['globaluniqueidentifier', 'observationcount'], ['exoticcode']],
    isUnquoted: true,
    roles: { species: ['scientificname'], amount: ['observationcount'], occurrence: ['speciesobserved'] },
    marks: [
      ['captive', 'exoticcode', /^X$/i],
      ['uncertain', 'approved', /^(?:0|false)$/i],
    ],
  },
  {
    name: "one's own data from eBird",
    signatures: [['submissionid', 'taxonomicorder', 'scientificname']],
    roles: { species: ['scientificname'], amount: ['count'] },
  },
  {
    name: "the Red List's spatial data",
    signatures: [
      ['presence', 'origin', 'seasonal'],
      ['presence', 'idno'],
      ['presence', 'origin', 'sciname'],
      ['presence', 'origin', 'binomial'],
    ],
    roles: { species: ['sciname', 'binomial'], amount: [], occurrence: [] },
    marks: [
      ['extinct', 'presence', /^[45](?:\.0+)?$|extinct/i],
      ['uncertain', 'presence', /^6(?:\.0+)?$|uncertain/i],
      ['fossil', 'basisofrec', /^fossil/i],
      ['captive', 'basisofrec', /^living/i],
      ['introduced', 'origin', /^3(?:\.0+)?$|^introduced/i],
      ['vagrant', 'origin', /^4(?:\.0+)?$|^vagrant/i],
    ],
  },
  {
    name: 'Darwin Core',
    signatures: [
      ['basisofrecord'],
      ['occurrenceid'],
      ['gbifid'],
      ['scientificname', 'decimallatitude'],
      ['scientificname', 'occurrencestatus'],
      ['coordinateuncertaintyinmeters'],
    ],
    hasOwnColumns: true,
    roles: { amount: ['individualcount', 'organismquantity'] },
    marks: [
      ['fossil', 'basisofrecord', /^fossil/i],
      ['captive', 'basisofrecord', /^living/i],
      ['captive', 'degreeofestablishment', /^(?:captive|cultivated|managed)/i],
      ['captive', 'establishmentmeans', /^(?:captive|cultivated|managed)/i],
      ['uncertain', 'occurrencestatus', /^(?:doubtful|excluded)$/i],
    ],
    uncertainty: 'coordinateuncertaintyinmeters',
  },
];

/** Makes a function that finds a column by its heading as a profile writes it. */
export function columnFinder(headings: readonly Cell[]): (heading?: string) => number | undefined {
  const keys = headings.slice(0, 300).map((heading) => headingOf(heading).replaceAll(' ', ''));
  return (heading) => (heading !== undefined && keys.includes(heading) ? keys.indexOf(heading) : undefined);
}

export function profilesOf(headings: readonly Cell[]): ExportProfile[] {
  const find = columnFinder(headings);
  return PROFILES.filter(({ signatures }) =>
    signatures.some((signature) => signature.every((heading) => find(heading) !== undefined)),
  );
}
