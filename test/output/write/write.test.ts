import fc from 'fast-check';
import { expect, test } from 'vitest';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { speciesTemplate } from '../../../src-core/output/write/species-template';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { fileOf, open, shapeOf, WORKED } from '../../input/networks/support';
import { models, networks, seeded } from '../../support/random-problems';

const PARTS = [
  ...`ab_ '"‘’“”(),:;[]#=+-@.%/\\é剑1`,
  '#H1',
  '#H2',
  ' #0.5',
  'end;',
  '#NEXUS',
  'species',
  'cost',
  '-loglik',
  'NA',
];
const name = fc
  .array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(''))
  .filter((text) => text.trim() !== '');

/** The same network with awkward names for its species. */
const renamed = (network, names = name) =>
  fc
    .uniqueArray(names, { minLength: network.species.length, maxLength: network.species.length })
    .map((species) => ({
      ...network,
      species,
      labels: network.labels.map((_, node) => species[network.speciesAt[node]]),
    }));

test('writes the worked network as it was given', async () => {
  expect(writeNewick((await open(WORKED)).network)).toBe(WORKED);
});

test('any network reads back the same, whatever its names', async () => {
  // A stem is dropped on reading, so a network with one never reaches the writer.
  const withoutStem = networks({ least: 2 }).filter(({ outStart }) => outStart[1] > 1);
  const property = fc.asyncProperty(
    withoutStem.chain((network) => renamed(network)),
    async (network) => {
      const text = writeNewick(network);
      const again = await open(text);
      expect(again.shape).toBe(shapeOf(network));
      expect([again.network.nodeCount, again.network.edgeCount]).toEqual([
        network.nodeCount,
        network.edgeCount,
      ]);
      expect(writeNewick(again.network)).toBe(text);
    },
  );
  await fc.assert(property, seeded(1500));
});

test('a length that waits for a choice is saved as missing, not as its stand-in', async () => {
  const text = '((A,(B:1)#H1:::0.6):0.5,(#H1:2::0.4,C));';
  const { network, pending } = await open(text);
  expect(writeNewick(network, pending)).toBe(text);
});

test('a template reads back as the same table, and holds no formula', async () => {
  // A name that begins like an escaped formula cannot be told from one.
  const cellNames = name
    .map((text) => text.trim().replace(/ +/g, ' '))
    .filter((text) => !/^'[=+@-]/.test(text));
  const named = models().chain((model) => fc.tuple(fc.constant(model), renamed(model.network, cellNames)));
  const property = fc.asyncProperty(named, async ([{ traits }, { species }]) => {
    const rows = species.map((name, one) => ({ ...traits[one], name }));
    const text = speciesTemplate(species, rows);
    expect(text).not.toMatch(/^"?[=+@-]/m);
    expect(await previewTable(fileOf(text), species)).toEqual(
      expect.objectContaining({ rows, faults: [], unmatched: [] }),
    );
  });
  await fc.assert(property, seeded(500));
});
