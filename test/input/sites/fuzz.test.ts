import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-core/base/input-error';
import { siteCompanionNames } from '../../../src-core/input/sites/companions';
import { joinSites } from '../../../src-core/input/sites/join-sites';
import { previewOccurrences } from '../../../src-core/input/sites/preview-occurrences';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';
import { readShapes } from '../../../src-core/input/sites/read-shapes';
import { readSiteTable } from '../../../src-core/input/sites/read-site-table';
import { recogniseSiteFiles } from '../../../src-core/input/sites/recognise';
import { SITE_LAYOUTS as NAMES, ROLES } from '../../../src-core/model/site-layouts';
import { occurrenceOptionsSchema } from '../../../src-core/model/site-options';
import { csv, file, filesOf, geoJson, LAYOUTS, MARXAN, NEXUS, shapefile, square, TIPS } from './fixtures';

const features = [
  [{ name: 'A', cost: 1 }, square(0, 0)],
  [{ name: 'B', cost: 2 }, square(1, 0)],
];
const SOURCES = [
  ...LAYOUTS.map(([, , rows]) => [file(csv(rows))]),
  [file(NEXUS)],
  [file('species,x,y\nAloe ferox,1.5,2\nDisa uniflora,3,4\n')],
  [file('site,cost,status,lon,lat\nA,1,keep,2,3\nB,2,,4,5\n')],
  [file(zipSync({ 'a.csv': file(csv(LAYOUTS[0][2])).bytes }, { mtime: '2020-01-01' }))],
  [file(geoJson(features))],
  filesOf(MARXAN),
  filesOf(shapefile(features)),
];
const PIECES = [
  '',
  ',',
  '\n',
  '"',
  '\t',
  ';',
  '=',
  '[',
  '-',
  '0',
  '1e999',
  '1/3',
  '1e-999',
  'NA',
  'null',
  '\0',
  'ÿ',
  ' ',
  'species',
  'x',
];

const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(0, 1, 2, 9, 999), fc.constantFrom(...PIECES), fc.boolean()),
  { maxLength: 4 },
);
const damaged = fc.tuple(fc.constantFrom(...SOURCES), edits).map(([source, changes]) => {
  const files = [...source];
  for (const [which, where, cut, piece, isInPlace] of changes) {
    const { name, bytes } = files[which % files.length];
    const at = where % (bytes.length + 1);
    const rest = bytes.subarray(at + (isInPlace ? piece.length : cut));
    files[which % files.length] = file(
      Buffer.concat([bytes.subarray(0, at), Buffer.from(piece, 'latin1'), rest]),
      name,
    );
  }
  return files;
});
const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      layout: fc.constantFrom(...NAMES),
      headerRow: fc.integer({ min: -1, max: 4 }),
      columns: fc.dictionary(fc.constantFrom(...ROLES), fc.option(fc.nat(5)), { maxKeys: 2 }),
      grid: fc.constantFrom(1e-20, 0.5, 1e9),
      presence: fc.constantFrom('any', 'chance', 2),
    },
    { requiredKeys: [] },
  ),
);

const orRefused = (promise) =>
  promise.catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));

test('a damaged file, under any options, is refused or gives sound sites that read again the same', async () => {
  let sound = 0;
  await fc.assert(
    fc.asyncProperty(damaged, options, async (files, given) => {
      siteCompanionNames(files[0].name, files[0].bytes);
      await recogniseSiteFiles(files, TIPS);
      await orRefused(readSiteTable(files, ['A']));
      const shapes = await orRefused(readShapes(files, ['A']));
      for (const place of shapes?.map.geometry ?? [])
        expect(place?.point.every(Number.isFinite) ?? true).toBe(true);
      const read = (await orRefused(previewOccurrences(files, TIPS, given)))?.read;
      if (read === undefined) return;
      const again = await readOccurrences(files, TIPS, occurrenceOptionsSchema.parse(read.options));
      expect({ ...again, notices: [] }).toEqual({ ...read, notices: [] });
      const { sites, map } = joinSites({ occurrences: read }, TIPS, (name) => [name.length % TIPS.length]);
      const { start, species, presence = [] } = sites.occurrences;
      expect(new Set(sites.sites.map(({ name }) => name)).size).toBe(start.length - 1);
      sites.sites.forEach((_, site) => {
        const held = [...species.slice(start[site], start[site + 1])];
        expect(held).toEqual([...new Set(held)].sort());
        expect(map?.geometry[site]?.point.every(Number.isFinite) ?? true).toBe(true);
      });
      expect(presence.filter((chance) => Number(chance) > 1 || chance === '0')).toEqual([]);
      sound++;
    }),
    { seed: 13, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
  );
  expect(sound).toBeGreaterThan(50);
}, 600_000);
