import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';
import { readShapes } from '../../../src-core/input/sites/read-shapes';
import { recogniseSiteFiles } from '../../../src-core/input/sites/recognise';
import { parseNetwork } from '../../support/parse-network';
import { SHARED } from '../../support/shared';
import { file, heldIn, join } from './fixtures';

const FOLDER = resolve(SHARED, 'practice');
const text = (path) => readFileSync(resolve(FOLDER, path), 'utf8');
const load = (...paths) => paths.map((path) => file(readFileSync(resolve(FOLDER, path)), path.split('/')[1]));
const tipsOf = (study) => parseNetwork(text(`${study}/tree.nwk`)).species;

describe.skipIf(!existsSync(FOLDER))('public files', { timeout: 120_000 }, () => {
  test.each([
    ['phylocom', 'sample'],
    ['phylocom', 'sites-wide.csv'],
    ['phylocom', 'areas-pda.nex'],
    ['california-mosses', 'sites-long.csv'],
    ['california-mosses', 'probabilities.csv', { presence: 0.5 }],
    ['southern-africa-trees', 'sites-wide.csv'],
  ])("%s/%s has picante's richness in every site", async (study, name, options = {}) => {
    const tips = tipsOf(study);
    const held = heldIn(await readOccurrences(load(`${study}/${name}`), tips, options), tips);
    const reference = text(`${study}/reference-sites.tsv`)
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t'));
    const richness = Object.entries(held).flatMap(([site, { length }]) =>
      length > 0 ? [[site, length]] : [],
    );
    expect(Object.fromEntries(richness)).toEqual(
      Object.fromEntries(reference.map(([site, , count]) => [site, Number(count)])),
    );
  });

  test('every southern African cell has its outline', async () => {
    const tips = tipsOf('southern-africa-trees');
    const occurrences = await readOccurrences(load('southern-africa-trees/sites-wide.csv'), tips);
    const shapes = await readShapes(
      load('southern-africa-trees/sa.json'),
      occurrences.sites.map(({ name }) => name),
    );
    const { map, speciesInNoSite } = join({ occurrences, shapes }, tips);
    expect([
      map.geometry.filter((site) => site.outline).length,
      map.isDegrees,
      speciesInNoSite.length,
    ]).toEqual([365, true, 7]);
  });

  test("gridded points give Biodiverse's own matrix", async () => {
    const cells = async (name, options) => {
      const {
        sites,
        names,
        map,
        occurrences: { start, name: held },
      } = await readOccurrences(load(`biodiverse-example/${name}`), [], options);
      const namesIn = (site) =>
        [...held.slice(start[site], start[site + 1])].map((one) => names[one].replace(':', ' '));
      return sites.map((_, site) => `${map.geometry[site].point} ${namesIn(site).sort()}`).sort();
    };
    expect(await cells('Example_site_data.csv', { grid: 25000 })).toEqual(
      await cells('Example_site_data_matrix_form.csv'),
    );
  });

  test("prioritizr's Marxan files keep their locks", async () => {
    const files = load(...['input', 'pu', 'spec', 'puvspr'].map((name) => `marxan-prioritizr/${name}.dat`));
    const { sites, names, recordCount } = await readOccurrences(files, []);
    const locked = ['keep', 'exclude'].map((lock) => sites.filter(({ status }) => status === lock).length);
    expect([sites.length, names.length, recordCount, locked]).toEqual([1751, 17, 4662, [317, 1]]);
  });

  test('lists of countries keep Namibia, and names that hold a comma', async () => {
    const files = load('edge2-mammals/edge-species-by-country.csv');
    const byCode = await readOccurrences(files, []);
    const byName = await readOccurrences(files, [], { columns: { site: 4 } });
    expect(byCode.sites).toContainEqual({ name: 'NA' });
    expect(byName.sites).toContainEqual({ name: 'Congo, The Democratic Republic of the' });
    expect(byName.sites.filter(({ name }) => /;|^[^,]* of$/.test(name))).toEqual([]);
  });

  test.each([
    'cycads/redlist.csv',
    'queensland-frogs/translate_hylid_names_aug08.csv',
    'polemonium/tip_to_morph.csv',
    'polemonium/averagedist_sample.csv',
  ])('%s is not about sites', async (path) => {
    const names = text(path)
      .split(/[,\r\n]+/)
      .filter((word) => word.includes('_'));
    expect(await recogniseSiteFiles(load(path), names)).toBeUndefined();
  });
});
