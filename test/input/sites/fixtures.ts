import { InputError } from '../../../src-core/base/input-error';
import { NameIndex } from '../../../src-core/input/names/match-names';
import { joinSites } from '../../../src-core/input/sites/join-sites';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';

export const TIPS = [
  'Aloe_ferox',
  'Erica_patersonii',
  'Protea_repens',
  'Leucadendron_müllerii',
  'Disa_uniflora',
];

/** What every file of `LAYOUTS` says, by place in `TIPS`. */
export const HELD = { cederberg: [0, 1, 2], 'de hoop': [1, 3], kogelberg: [0, 3] };

export const file = (content, name = 'data.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});
export const csv = (rows, delimiter = ',') =>
  rows
    .map((row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
    .join('\n') + '\n';

const NAMES = TIPS.slice(0, 4).map((tip) => tip.replace('_', ' '));
const SITES = ['Cederberg', 'De Hoop', 'Kogelberg'];
const holds = (site, tip) => Object.values(HELD)[site].includes(tip);
const PAIRS = SITES.flatMap((site, s) =>
  NAMES.filter((_, t) => holds(s, t)).map((name) => ({ site, name, s })),
);
const row = (s, yes, no) => NAMES.map((_, t) => (holds(s, t) ? yes : no));
const column = (t, yes, no) => SITES.map((_, s) => (holds(s, t) ? yes : no));

/** Title, the layout that it is, and its rows. */
export const LAYOUTS = [
  [
    'a matrix of counts',
    'sites-in-rows',
    [['', ...NAMES], ...SITES.map((site, s) => [site, ...row(s, 7, 0)])],
  ],
  [
    'a matrix with other columns',
    'sites-in-rows',
    [
      ['No', 'Reserve', 'Region', 'Lat', 'Lon', 'Elevation (m)', ...NAMES, 'Notes', 'Total'],
      ...SITES.map((site, s) => [s + 1, site, 'Cape', -33.5 - s, 19.5, 800, ...row(s, 'x', ''), 'wet', 2]),
      ['', 'Total', '', '', '', '', 2, 2, 1, 2, '', 7],
    ],
  ],
  [
    'a matrix on its side',
    'species-in-rows',
    [['', ...SITES], ...NAMES.map((name, t) => [name, ...column(t, 1, 0)])],
  ],
  [
    'a checklist with ticks',
    'species-in-rows',
    [
      ['Family', 'Genus', 'Species', ...SITES],
      ...NAMES.map((name, t) => ['Some family', ...name.split(' '), ...column(t, 'x', '')]),
    ],
  ],
  ['a long list', 'list', [['site', 'species'], ...PAIRS.map(({ site, name }) => [site, name])]],
  ['a long list with no header', 'list', PAIRS.map(({ site, name }) => [name, site])],
  [
    'a long list with unknown headings',
    'list',
    [['Wer', 'Wo'], ...PAIRS.map(({ site, name }) => [name, site])],
  ],
  [
    'a long list with amounts, a repeat and an absence',
    'list',
    [
      ['TaxonName', 'QuadID', 'Proportion'],
      ...[...PAIRS, PAIRS[0]].map(({ site, name }) => [name, site, 0.25]),
      ['Protea repens', 'De Hoop', 0],
    ],
  ],
  [
    'sites in a cell',
    'sites-in-cell',
    [
      ['Species', 'Localities'],
      ...NAMES.map((name, t) => [name, SITES.filter((_, s) => holds(s, t)).join(', ')]),
    ],
  ],
  [
    'species in a cell',
    'species-in-cell',
    [['Site', 'Species'], ...SITES.map((site, s) => [site, NAMES.filter((_, t) => holds(s, t)).join('; ')])],
  ],
  ['a Phylocom sample', 'phylocom', PAIRS.map(({ site, name }) => [site, 2, name])],
  [
    'a field sheet',
    'points',
    [
      ['Date', 'Site', 'Genus', 'Epithet', 'Latitude', 'Longitude'],
      ...PAIRS.map(({ site, name, s }) => ['2024-01-02', site, ...name.split(' '), -33.5 - s, 19.25]),
    ],
  ],
];

export const NEXUS = `#NEXUS\nbegin sets; [areas]\n${SITES.map(
  (site, s) => `  taxset '${site}' = ${TIPS.filter((_, t) => holds(s, t)).join(' ')};\n`,
).join('')}end;\n`;

export const MARXAN = {
  'input.dat': 'BLM 1\nINPUTDIR input\nSPECNAME spec.dat\nPUNAME pu.dat\nPUVSPRNAME puvspr.dat\n',
  'pu.dat':
    'id,cost,status,xloc,yloc\n1,0,2,500000,100\n2,7.5,1,501000,100\n3,2,3,502000,100\n4,1,0,503000,100\n',
  'spec.dat': csv([['id', 'prop', 'spf', 'name'], ...NAMES.map((name, t) => [10 + t, 0.3, 1, name])], '\t'),
  'puvspr.dat': csv([
    ['species', 'pu', 'amount'],
    ...PAIRS.map(({ name, s }) => [10 + NAMES.indexOf(name), s + 1, 1.5]),
  ]),
};

export const filesOf = (texts) => Object.entries(texts).map(([name, text]) => file(text, name));

export function matcher(tips) {
  const index = new NameIndex(tips);
  return (name) => [index.find(name) ?? []].flat();
}

export const join = (data, tips = TIPS) => joinSites(data, tips, matcher(tips));

/** By site in lower case, its tips. */
export function heldIn(occurrences, tips = TIPS) {
  const {
    sites,
    occurrences: { start, species },
  } = join({ occurrences }, tips).sites;
  return Object.fromEntries(
    sites.map(({ name }, s) => [name.toLowerCase(), [...species.slice(start[s], start[s + 1])]]),
  );
}

export const read = (text, options = {}) => readOccurrences([file(text)], TIPS, options);
export const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code)?.message;

export async function faultOf(promise) {
  const error = await promise.then(
    () => new Error('Nothing was refused.'),
    (thrown) => thrown,
  );
  if (error instanceof InputError) return error.fault;
  throw error;
}

export const square = (x, y, side = 1) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];

export const geoJson = (features, rest = {}) =>
  JSON.stringify({
    type: 'FeatureCollection',
    ...rest,
    features: features.map(([properties, ring]) => ({
      type: 'Feature',
      properties,
      geometry: ring && { type: 'Polygon', coordinates: [ring] },
    })),
  });

/** The .shp and .dbf of polygons with one ring each. */
export function shapefile(features, encoding = 'utf8') {
  const records = features.map(([, ring], i) => {
    const record = Buffer.alloc(56 + 16 * ring.length);
    record.writeInt32BE(i + 1, 0);
    record.writeInt32BE((record.length - 8) / 2, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(1, 44);
    record.writeInt32LE(ring.length, 48);
    ring.flat().forEach((value, at) => record.writeDoubleLE(value, 56 + 8 * at));
    return record;
  });
  const shp = Buffer.concat([Buffer.alloc(100), ...records]);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(5, 32);
  const keys = Object.keys(features[0][0]);
  const head = Buffer.alloc(33 + 32 * keys.length);
  head.writeUInt32LE(features.length, 4);
  head.writeUInt16LE(head.length, 8);
  head.writeUInt16LE(1 + 20 * keys.length, 10);
  keys.forEach((key, i) => {
    head.write(`${key.padEnd(11, '\0')}${typeof features[0][0][key] === 'number' ? 'N' : 'C'}`, 32 + 32 * i);
    head[48 + 32 * i] = 20;
  });
  head[head.length - 1] = 0x0d;
  const rows = features.map(([properties]) => {
    const cells = Buffer.alloc(1 + 20 * keys.length, ' ');
    keys.forEach((key, i) => cells.write(String(properties[key]), 1 + 20 * i, encoding));
    return cells;
  });
  return { 'sites.shp': shp, 'sites.dbf': Buffer.concat([head, ...rows]) };
}
