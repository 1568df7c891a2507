import type { DataKind } from './import-types';

/** What each kind of file is called in a list of files. */
export const KIND_TITLES: Record<DataKind, string> = {
  network: 'Tree or network',
  names: 'Table of names',
  species: 'Table of species',
  occurrences: 'What occurs where',
  ranges: 'Range maps',
  'site-table': 'Table of sites',
  shapes: 'Shapes of sites',
  'site-polygons': 'Polygons as sites',
  costs: 'Map of costs',
  reserves: 'Map of reserves',
  'reserve-list': 'List of reserves',
  'exclude-area': 'Land to exclude',
  'study-area': 'Study area',
  distances: 'Gene trees or distances',
  unknown: 'Not recognised',
  unused: 'Not needed',
};
