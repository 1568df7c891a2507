import {
  BRANCH_STYLES,
  FIGURE_SIZES,
  LAYOUTS,
  MAP_COLOURINGS,
  MINOR_EDGE_FILTERS,
} from '../../../src-core/output/layout/view-options';
import { flag, group } from './flag';
import { upTo } from './values';

export const OUT = flag('--out <OUT>', 'a file to write, in place of standard output');

export const AS_CSV = [
  flag('--csv', 'print the table as CSV').conflicts(['json', 'out']),
  flag('--out <OUT>', 'write it to a file ending in .csv'),
];

export const REPORT_OUT = flag(
  '--out <OUT>',
  'a file ending in .html, .csv, .json, .svg, .xlsx, .geojson or .tif',
).makeOptionMandatory();

export const REPORT = group('Report and figure', [
  flag('--title <TEXT>', 'the title of the report'),
  flag('--author <TEXT>', 'its author'),
  flag('--note <TEXT>', 'a paragraph of your own for its first page'),
  flag('--appendices', 'add the full tables and the whole network'),
  flag('--table <table>', 'for .csv: every species, every site, or the ranking', [
    'species',
    'all-sites',
    'ranking',
  ]),
  flag('--figure <figure>', 'for .svg: the network (the default) or the map', ['network', 'map']),
  flag('--layer <layer>', 'for .tif and .geojson: the plan (the default) or the priority rank', [
    'plan',
    'rank',
  ]),
  flag('--map-colour <colouring>', 'what the colours of the map show', MAP_COLOURINGS),
  flag('--layout <layout>', 'how the network is laid out', LAYOUTS),
  flag('--ring <COLUMN>', 'a column of the species table to show round the circular layout'),
  flag('--figure-size <size>', 'the width of the figure in a journal', FIGURE_SIZES),
  flag('--branches <style>', 'how the figure draws branches', BRANCH_STYLES),
  flag('--minor-edges <filter>', 'which minor edges it draws', MINOR_EDGE_FILTERS),
  flag('--min-probability <P>', 'leave out minor edges less probable than this', upTo(1)),
]);
