import { listOf } from '../../../src-core/base/words/words';
import { MISSING_LENGTH_RULES } from '../../../src-core/model/completion';
import { ALL_MEASURES, DEFAULT_MEASURE } from '../../../src-core/model/measures';
import { DEFAULT_SECURITY } from '../../../src-core/model/range-target';
import { RED_LIST_TABLES, RISKS } from '../../../src-core/model/red-list';
import { SITE_LAYOUTS, RECORD_MARKS, ROLES } from '../../../src-core/model/site-layouts';
import { FIELD_KEYS } from '../../../src-core/model/species-fields';
import { LIST_FLAGS, SET_FLAGS } from './field-flags';
import { flag, group } from './flag';
import {
  anyCase,
  anyNumber,
  assignments,
  cellSize,
  costChoice,
  lineNumbers,
  once,
  positive,
  presence,
  rangeTarget,
  repeated,
  security,
  wholeNumber,
} from './values';

const byEdge = assignments(wholeNumber(1));
const byName = assignments(String);

export const NETWORK = group('Network', [
  flag('--network <I>', 'which network of the file, from 1', wholeNumber(1)),
  flag('--missing-lengths <rule>', 'how missing branch lengths are filled', MISSING_LENGTH_RULES),
  flag('--outgroup <A,B>', 'root the network on these species', repeated),
  flag('--set-length <EDGE=VALUE>', 'change a length; "inspect --edges" numbers the edges', byEdge),
  flag('--set-probability <EDGE=VALUE>', 'change an inheritance probability', byEdge),
  flag(
    '--calibrate <FILE...>',
    'estimate lengths from a distance matrix, or gene trees in files or a folder',
  ),
  flag('--root-age <AGE>', 'scale the estimated lengths to this age of the root', positive),
  flag(
    '--drop-genes <A,B>',
    'genes to leave out of the estimate: FILE, or FILE:N for its Nth tree',
    repeated,
  ),
  flag('--unit <TEXT>', 'the unit of branch lengths, such as Myr'),
]);

export const SCOPE = group('Names and scope', [
  flag('--names <TABLE>', "two columns, either way round: a tip's label and the name to use", once),
  flag('--match <rule>', 'binomial also matches names on genus and epithet', ['exact', 'binomial']),
  flag('--several-tips <rule>', 'where several tips fit one name: give it to all, or keep one', [
    'all',
    'one',
  ]),
  flag('--drop <A,B>', 'leave these tips out of the study', repeated),
  flag('--clade <A,B>', 'study only what descends from their lowest stable ancestor', repeated),
  flag('--only-listed', 'study only the species of the species table or, with none, of the sites'),
]);

export const MEASURE = flag(
  '--measure <measure>',
  `the measure of diversity (default: ${DEFAULT_MEASURE})`,
  ALL_MEASURES,
);

export const TABLE = group('Species', [
  flag('--species <TABLE>', `${listOf(FIELD_KEYS)} of each species: CSV, TSV or xlsx`, once),
  flag('--sheet <NAME>', "the table's sheet, by name or number"),
  flag(
    '--column <FIELD=HEADING>',
    `the column of name, ${FIELD_KEYS.join(', ').replace('category', 'red-list')} or extinction (1 - baseline): a heading, a number or none`,
    byName,
  ),
  flag('--header <ROW>', 'which of its filled rows holds the headings, or 0 for none', wholeNumber(0)),
  flag('--skip-row <LINE,LINE>', 'leave out the rows at these lines', lineNumbers),
  flag('--category <WORD=CATEGORY>', 'what a word or code of your own means, such as Threatened=VU', byName),
  flag('--decimal <mark>', "the decimal mark of the table's costs", ['point', 'comma']),
]);

export const SPECIES = group('Species', [
  flag(
    '--red-list <table>',
    `turn Red List categories into chances by ${RED_LIST_TABLES.join(', ')} or none`,
    anyCase([...RED_LIST_TABLES, 'none']),
  ),
  flag('--unassessed <CATEGORY>', 'what DD, NE, a blank and no row count as (default: VU)', anyCase(RISKS)),
  flag(
    '--missing-costs <choice>',
    'for those with no cost, when money is spent: exclude, median or an amount',
    costChoice,
  ),
  ...LIST_FLAGS.map(({ word, help }) => flag(`--${word} <A,B>`, help, repeated)),
  ...SET_FLAGS.map(({ field, help }) => flag(`--set-${field} <NAME=VALUE>`, help, byName)),
]);

export const OCCURRENCES = group('Sites', [
  flag(
    '--sites <FILE...>',
    'what occurs where: a table, rasters or range polygons; a budget then buys sites',
  ),
  flag(
    '--grid <SIZE>',
    'make cells from points or polygons: in the units of their coordinates, or as 50km',
    cellSize,
  ).conflicts('group'),
  flag('--merge-cells <N>', 'join N by N cells of the rasters into one site', wholeNumber(1)),
  flag(
    '--missing-value <NUMBER>',
    'a value of the rasters that means no data, if they do not say so',
    anyNumber,
  ),
  flag('--group <COLUMN>', 'make sites from point records by this column, such as locality'),
  flag(
    '--presence <rule>',
    'any amount above 0 (the default), chance, amount (for range targets), or the least that counts',
    presence,
  ),
  flag('--site-layout <layout>', 'how the occurrences are laid out, if the guess is wrong', SITE_LAYOUTS),
  flag('--site-sheet <NAME>', 'their sheet, by name or number'),
  flag(
    '--site-column <ROLE=HEADING>',
    `their column of ${ROLES.join(', ')}; repeat site= or amount= to combine several`,
    byName,
  ),
  flag('--site-header <ROW>', 'which of their filled rows holds the headings, or 0 for none', wholeNumber(0)),
  flag('--site-skip-column <A,B>', 'leave out these columns, by heading or number', repeated),
  flag('--site-skip-row <LINE,LINE>', 'leave out the rows at these lines', lineNumbers),
  flag('--site-fill-down <answer>', 'whether a blank site is the one above it', ['yes', 'no']),
  flag('--site-join-alike <answer>', 'whether sites that differ only in case or spacing are one', [
    'yes',
    'no',
  ]),
  flag('--site-upper-header <answer>', "whether the row above the header is part of a site's name", [
    'yes',
    'no',
  ]),
  flag('--site-present <HEADING=WORD>', 'count only the rows with this word in this column', byName),
  flag('--take-back <A,B>', `count records marked ${RECORD_MARKS.join(', ')} as present`, repeated),
]);

export const SITES = group('Sites', [
  flag('--site-table <TABLE>', 'site, and any of cost, status, x and y', once),
  flag(
    '--site-shapes <FILE>',
    'GeoJSON or a shapefile: the outlines of the sites or, for points and ranges, the sites themselves',
    once,
  ),
  flag('--shape-id <PROPERTY>', 'the property that names the site of each shape'),
  flag('--site-crs <SYSTEM>', 'the coordinate system of the shapes, or else of x and y, such as EPSG:32735'),
  flag(
    '--range-target <TARGET>',
    'what secures a species: a share of its range such as 30%, or an amount such as 3',
    rangeTarget,
  ),
  flag(
    '--security <CHANCE>',
    `the chance of protection at the target (default: ${DEFAULT_SECURITY})`,
    security,
  ),
  flag(
    '--reserves <FILE>',
    'sites that are already protected, outside the budget: a list, a table, a raster or polygons',
    once,
  ),
  flag('--site-costs <FILE>', 'a raster or polygons of costs', once),
  flag('--exclude-area <FILE>', 'a raster or polygons of land that cannot be chosen', once),
  flag('--study-area <FILE>', 'a raster or polygons, outside which sites are left out', once),
  flag('--layer-crs <SYSTEM>', 'the coordinate system of those of these layers that name none'),
  flag('--cost-property <NAME>', 'the property of the polygons that holds their costs'),
  flag('--with-proposed', "count the WDPA's proposed areas as reserves too"),
  flag('--keep-sites <A,B>', 'sites that must be chosen, within the budget', repeated),
  flag('--exclude-sites <A,B>', 'sites that must not be chosen', repeated),
  flag('--set-site-cost <NAME=VALUE>', 'the cost of one site', byName),
  flag('--missing-site-costs <choice>', 'as --missing-costs, for sites alone', costChoice),
]);

export const CHOOSE = group('Sites', [
  flag('--choose <what>', 'what the budget buys, where there are sites', ['species', 'sites']),
]);
