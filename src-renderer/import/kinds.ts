import type { Component } from 'svelte';
import type { Opened } from '../../src-core/api/bridge/bridge';
import DistancesImport from '../check/DistancesImport.svelte';
import SitesImport from '../sites/import/SitesImport.svelte';
import NamesImport from './NamesImport.svelte';
import NetworkImport from './NetworkImport.svelte';
import ReserveListImport from './ReserveListImport.svelte';
import SpeciesImport from './SpeciesImport.svelte';
import type { DataKind, ImportAction } from './import-types';

interface Importer {
  /** Follows "Read as". */
  readonly name: string;
  /** For the list of what can be added. */
  readonly summary?: { readonly title: string; readonly text: string };
  /** Shows how `file` will be read, and exports `action`. */
  readonly preview: Component<{ file: Opened; kind: DataKind }, { action?(): ImportAction }>;
}

/** Each kind of file that Add data takes, in the order of its menu. */
export const IMPORTERS: Partial<Record<DataKind, Importer>> = {
  species: {
    name: 'a table or list of species',
    summary: {
      title: 'Species',
      text: 'Names with Red List categories, costs, chances of survival or a status (keep or exclude). Or just the list of species to study.',
    },
    preview: SpeciesImport,
  },
  occurrences: {
    name: 'what occurs where',
    summary: {
      title: 'Sites',
      text: 'What occurs where: a matrix, a list, point records (such as a GBIF download) or Marxan files. Then, if you have them, costs and reserves in a table, and shapes as GeoJSON or a shapefile.',
    },
    preview: SitesImport,
  },
  ranges: {
    name: 'rasters or range maps',
    summary: {
      title: 'Maps',
      text: 'Rasters or range polygons of species, as files, a folder or a zip. Then, as a raster or polygons: costs, reserves, land to exclude or the study area.',
    },
    preview: SitesImport,
  },
  'site-table': { name: 'a table of sites', preview: SitesImport },
  shapes: { name: 'shapes of sites', preview: SitesImport },
  'site-polygons': { name: 'polygons to use as the sites', preview: SitesImport },
  costs: { name: 'a map of costs', preview: SitesImport },
  reserves: { name: 'a map of reserves', preview: SitesImport },
  'reserve-list': { name: 'a list of reserves', preview: ReserveListImport },
  'exclude-area': { name: 'a map of land to exclude', preview: SitesImport },
  'study-area': { name: 'a map of the study area', preview: SitesImport },
  names: {
    name: 'a table of names',
    summary: { title: 'Names', text: "Two columns: a tip's label, and the name to use for it." },
    preview: NamesImport,
  },
  distances: {
    name: 'gene trees or distances',
    summary: {
      title: 'Gene trees',
      text: 'Or a matrix of distances between species, to estimate branch lengths from.',
    },
    preview: DistancesImport,
  },
  network: { name: 'a network to open', preview: NetworkImport },
};
