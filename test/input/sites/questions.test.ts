import { describe, expect, test } from 'vitest';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';
import { withChange } from '../../../src-core/model/site-options';
import { csv, file } from './fixtures';

const SPECIES = ['Aus', 'Bus', 'Cus', 'Dus', 'Eus', 'Fus'].flatMap((genus) =>
  ['alba', 'nigra', 'rubra', 'minor'].map((epithet) => `${genus} ${epithet}`),
);
const PLACES = ['Kloof', 'Vlei', 'Ridge', 'Dam', 'Gorge', 'Plain'];
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
/** A fixed scatter of presences, about one in four. */
const isIn = (place, species) => (((place + 3) * (species + 5) * 7919 + species * species) % 101) % 4 === 0;
const PRESENCES = PLACES.flatMap((_, place) => SPECIES.filter((_, at) => isIn(place, at))).length;
const listing = (cells) =>
  PLACES.flatMap((name, place) =>
    SPECIES.map((species, at) => [name, species, ...cells(isIn(place, at), at)]),
  );
const ticksOf = (at) => PLACES.map((_, place) => Number(isIn(place, at)));

/** Reads the rows, and again with the options as a project would store them, which must change nothing. */
async function read(rows, given = {}) {
  const files = [file(csv(rows))];
  const found = await readOccurrences(files, SPECIES, given);
  const again = await readOccurrences(files, SPECIES, found.options);
  expect([again.sites, again.recordCount, again.questions]).toEqual([
    found.sites,
    found.recordCount,
    found.questions,
  ]);
  const answer = (label) => {
    const { change } = found.questions
      .flatMap(({ answers }) => answers)
      .find((one) => one.label.includes(label));
    return read(rows, withChange(found.options, change));
  };
  const names = found.sites.map(({ name }) => name);
  return { ...found, names, codes: found.questions.map(({ code }) => code), answer };
}

describe('rows below those that are sampled', () => {
  const long = (headings, cells) => [headings, ...many(3000, (at) => cells(at, SPECIES[(at * 7) % 24]))];

  test.each(['Region', 'Tarubo'])('a second key under %s', async (heading) => {
    const rows = long([heading, 'Plot', 'Species'], (at, name) => [
      at < 2400 ? 'North' : 'South',
      `P${Math.floor((at % 2400) / 10)}`,
      name,
    ]);
    const found = await read(rows);
    expect(found.codes).toEqual(['second-site-key']);
    expect(await found.answer('both')).toMatchObject({ codes: [], names: { length: 300 } });
  });

  test.each([
    ['1', '0'],
    ['TRUE', 'FALSE'],
  ])('%s that becomes %s', async (yes, no) => {
    const rows = long(['Plot', 'Species', 'Tarubo', 'Notes'], (at, name) => [
      `P${Math.floor(at / 10)}`,
      name,
      at > 2500 && at % 5 === 0 ? no : yes,
      '',
    ]);
    expect((await read(rows)).codes).toEqual(['unread-absences']);
  });

  test('a region that holds its own plots, and a family, raise no question', async () => {
    const rows = long(['Tarubo', 'Plot', 'Species', 'Mekani'], (at, name) => [
      at < 2400 ? 'North' : 'South',
      `P${Math.floor(at / 10)}`,
      name,
      `${name[0]}idae`,
    ]);
    expect((await read(rows)).codes).toEqual([]);
  });
});

describe('a trait of 0 and 1 among named sites', () => {
  const matrix = (headings, traits) => [
    ['Taxon', ...headings, ...PLACES],
    ...SPECIES.map((name, at) => [name, ...traits(at), ...ticksOf(at)]),
  ];

  test.each([
    ['by its heading', ['Endemic'], (at) => [at % 2]],
    ['before a measurement', ['Tarubo', 'Mekani'], (at) => [at % 2, at + 0.5]],
  ])('is left out %s, with a question', async (_, headings, traits) => {
    expect(await read(matrix(headings, traits))).toMatchObject({
      names: PLACES,
      codes: ['measurement-columns'],
    });
  });

  test.each([
    ['is far fuller than the sites', (at) => [Number(at % 9 > 0)]],
    ['follows the genus', (at) => [Number(at >= 4 && at < 12)]],
  ])('is asked about if it %s', async (_, traits) => {
    const found = await read(matrix(['Tarubo'], traits));
    expect(found.codes).toEqual(['odd-sites']);
    expect(await found.answer('Leave it out')).toMatchObject({ names: PLACES, codes: [] });
  });

  test('is not suspected of a clean matrix', async () => {
    expect((await read(matrix([], () => []))).codes).toEqual([]);
  });
});

test('sites that differ only in case are asked about, and can be joined', async () => {
  const found = await read([
    ['site', 'species'],
    ...['De Hoop', 'DE HOOP', 'DeHoop', 'Vlei'].map((site, at) => [site, SPECIES[at]]),
  ]);
  expect(found.codes).toEqual(['alike-sites']);
  expect(await found.answer('Join')).toMatchObject({ names: ['De Hoop', 'Vlei'], codes: [], recordCount: 4 });
});

test('a row or column that is the sum of the others is left out, whatever it is called', async () => {
  const bySpecies = SPECIES.map((name, at) => [name, ...ticksOf(at), ticksOf(at).filter(Boolean).length]);
  const rows = [['Art', ...PLACES, 'Gesamt'], ...bySpecies];
  for (const table of [rows, rows[0].map((_, column) => rows.map((row) => row[column]))]) {
    const found = await read(table);
    expect(found).toMatchObject({ names: PLACES, codes: [] });
    expect(found.notices.map(({ code }) => code)).toContain('sums-left-out');
  }
});

test('decimals in the range of degrees are taken for coordinates, before dates for sites', async () => {
  const rows = many(60, (at) => [
    SPECIES[at % 24],
    (-30.1234 + at / 20).toFixed(4),
    (20.4321 + at / 30).toFixed(4),
    `2020-01-0${1 + (at % 9)}`,
  ]);
  const found = await read([['Art', 'Breite', 'Länge', 'Datum'], ...rows]);
  expect(found).toMatchObject({ codes: ['guessed-coordinates'], options: { columns: { y: 1, x: 2 } } });
  expect(await found.answer('Swap')).toMatchObject({ codes: [], options: { columns: { y: 2, x: 1 } } });
});

test('two words in a full listing are asked about as presence', async () => {
  const found = await read([
    ['paikka', 'laji', 'havaittu'],
    ...listing((isHere) => [isHere ? 'kyllä' : 'ei']),
  ]);
  expect(found.codes).toEqual(['unread-words', 'identical-sites']);
  expect(await found.answer('"kyllä"')).toMatchObject({ codes: [], recordCount: PRESENCES });
});

test('repeat visits are read together', async () => {
  const visits = (isHere, at) => many(3, (visit) => Number(isHere && at % 3 === visit));
  expect(await read([['site', 'species', 'v1', 'v2', 'v3'], ...listing(visits)])).toMatchObject({
    codes: [],
    recordCount: PRESENCES,
  });
  const named = await read([['site', 'species', 'May', 'June', 'July'], ...listing(visits)]);
  expect(await named.answer('Add up')).toMatchObject({ codes: [], recordCount: PRESENCES });
});

test('counts with many zeros are the amount, and an observer or a temperature is no second key', async () => {
  const rows = PLACES.flatMap((place, p) =>
    many(24, (at) => [
      `1${at >> 3}/03/2021`,
      isIn(p, at) ? 'AB' : 'CD',
      place,
      SPECIES[(at * at + p) % 24],
      [0, 0, 2, 5][at % 4],
      20 + (at >> 3),
    ]),
  );
  const found = await read([['Fecha', 'Observador', 'Paraje', 'Nombre', 'Individuos', 'Grados'], ...rows]);
  expect(found).toMatchObject({ names: PLACES, recordCount: 72 });
  expect(found.codes).not.toContain('second-site-key');
});

test('dead stems are asked about as such, and tags are not', async () => {
  const rows = PLACES.flatMap((place, p) =>
    many(10, (at) => [place, at, SPECIES[(at * 5 + p) % 24], isIn(p, at) ? 'dead' : 'alive']),
  );
  const found = await read([['plot', 'tag', 'species', 'condition'], ...rows]);
  expect(found.codes).toEqual(['unread-words']);
  expect((await found.answer('"alive"')).recordCount).toBe(rows.filter((row) => row[3] === 'alive').length);
});

test('plots that are numbered anew under each block of the row above are different sites', async () => {
  const rows = [
    ['', 'East', '', '', 'West', '', ''],
    ['Species', 1, 2, 3, 1, 2, 3],
    ...SPECIES.map((name, at) => [name, ...ticksOf(at)]),
  ];
  const found = await read(rows);
  expect(found).toMatchObject({
    codes: ['nested-sites'],
    names: ['East 1', 'East 2', 'East 3', 'West 1', 'West 2', 'West 3'],
  });
  expect(await found.answer('Merge')).toMatchObject({ codes: [], names: ['1', '2', '3'] });
});

test('numbers with no heading may be the sites, if the words that were chosen stand further off', async () => {
  const rows = PLACES.map((name, place) => [
    place + 1,
    2020,
    name,
    ...SPECIES.map((_, at) => Number(isIn(place, at))),
  ]);
  expect((await read([['', 'Kanuzi', 'Vozoda', ...SPECIES], ...rows])).codes).toEqual(['rival-site-column']);
});

test('a column headed as the site stays the site under an unknown heading, which may name rounds of a survey', async () => {
  const rows = ['Wet', 'Dry'].flatMap((round, offset) =>
    [1, 2, 3].flatMap((site) =>
      SPECIES.filter((_, at) => isIn(site + 3 * offset, at)).map((name) => [round, `S${site}`, name]),
    ),
  );
  expect(await read([['Campaign', 'Site', 'Species'], ...rows])).toMatchObject({
    codes: ['second-site-key'],
    names: ['S1', 'S2', 'S3'],
  });
  expect((await read([['Block', 'Site', 'Species'], ...rows])).names).toHaveLength(6);
});
