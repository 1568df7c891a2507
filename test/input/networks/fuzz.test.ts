import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-core/base/input-error';
import { complete } from '../../../src-core/input/completion/complete';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { openNetworkOrList } from '../../../src-core/input/taxonomy/open-file';
import { createModel } from '../../../src-core/model/model';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import {
  ADMIXTURE_DIALECTS,
  CHECKLISTS,
  DIALECTS,
  NAMED,
  SPLIT_DIALECTS,
  TNT,
  TREE_DIALECTS,
  TREEMIX,
} from './samples';
import { fileOf, shapeOf, workbook } from './support';

const PIECES = [
  ...'()[],:;#\'"‘“=&{}$*\\.-/|%\n\t \0é',
  ...[
    '#H1',
    '#H2',
    '::',
    '0',
    '1',
    '-1',
    '1e999',
    '1e-999',
    '1/0',
    '0/1',
    'NA',
    '-nan(ind)',
    '1.#INF',
    '[Aus]_',
    ':{x,1}',
    'Ash',
    'h',
    'r',
    'end;',
    '->',
    ' #0.1',
    '[&gamma=',
    '[&phi=0.5]',
  ],
];

/** A sample after a few mistakes: pieces put in, cut out, swapped or repeated. */
function mutated(samples) {
  const mistake = fc.record({
    at: fc.nat(999),
    cut: fc.constantFrom(0, 0, 1, 1, 3, 12, 999),
    put: fc.oneof(fc.constantFrom('', ...PIECES), fc.nat(999)),
  });
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(mistake, { minLength: 1, maxLength: 4 }))
    .map(([sample, mistakes]) =>
      mistakes.reduce((text, { at, cut, put }) => {
        const [place, from] = [at, put].map((number) => number % (text.length + 1));
        return (
          text.slice(0, place) +
          (typeof put === 'string' ? put : text.slice(from, from + 9)) +
          text.slice(place + cut)
        );
      }, sample),
    );
}

/** Faults of a file as a whole, which have no one place. */
const UNPLACED =
  /-file$|^(?:file-too-large|split-network-too-large|no-network|no-branches|bpp-|treemix-companion|damaged-archive|unreadable-workbook|unknown-format)/;

async function resultOrFault(attempt) {
  try {
    await attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, place, remedy } = error.fault;
    expect(remedy).not.toBe('');
    if (!UNPLACED.test(code)) expect(Math.min(place?.line, place?.column), code).toBeGreaterThan(0);
  }
}

/** Whatever is read must be a sound network that can be written and read again. */
function readAll(...contents) {
  return resultOrFault(async () => {
    for (const entry of (await openNetworkOrList(contents.map((content) => fileOf(content)))).entries) {
      const { network, notices } = complete(entry.read(), { missingLengths: 'extend' });
      expect(network.length.every((length) => length >= 0)).toBe(true);
      expect(network.probability.every((chance) => chance >= 0 && chance <= 1)).toBe(true);
      expect(notices.flatMap(({ edges = [] }) => edges).every((edge) => edge in network.child)).toBe(true);
      const written = writeNewick(network);
      let again;
      expect(() => (again = parseNetwork(written)), written).not.toThrow();
      expect(shapeOf(again)).toBe(shapeOf(network));
    }
  });
}

test('a damaged network gives a sound result or a located error', async () => {
  const texts = mutated(Object.values({ ...DIALECTS, ...ADMIXTURE_DIALECTS }));
  await fc.assert(
    fc.asyncProperty(texts, (text) => readAll(text)),
    seeded(4000),
  );
});

test('so does a damaged tree of SIMMAP, jplace, PAML or TNT', async () => {
  const texts = mutated(Object.values({ ...TREE_DIALECTS, ...TNT }));
  await fc.assert(
    fc.asyncProperty(texts, (text) => readAll(text)),
    seeded(2000),
  );
});

test('so does a damaged split network', async () => {
  await fc.assert(
    fc.asyncProperty(mutated(Object.values(SPLIT_DIALECTS)), (text) => readAll(text)),
    seeded(2000),
  );
});

test('so does a damaged checklist', async () => {
  await fc.assert(
    fc.asyncProperty(mutated(Object.values(CHECKLISTS)), (text) => readAll(text)),
    seeded(800),
  );
});

test('so do damaged TreeMix files', async () => {
  const { treeout, edges, vertices } = TREEMIX;
  const maybe = (text) => fc.oneof(fc.constant(text), mutated([text]));
  await fc.assert(fc.asyncProperty(maybe(treeout), maybe(edges), maybe(vertices), readAll), seeded(500));
});

test('so do jumbles of punctuation, and random bytes', async () => {
  const jumble = fc
    .array(fc.constantFrom(...PIECES, ...'(((,,,)))AB'), { maxLength: 30, size: 'max' })
    .map((pieces) => `(${pieces.join('')}`);
  await fc.assert(
    fc.asyncProperty(fc.oneof(jumble, fc.uint8Array({ maxLength: 200, size: 'max' })), (content) =>
      readAll(content),
    ),
    seeded(2000),
  );
});

test('a damaged species table gives usable rows or faults', async () => {
  const network = parseNetwork(NAMED);
  const book = await workbook({
    Data: [
      ['species', 'cost'],
      ['Ash', 2],
    ],
  });
  const tables = mutated([
    'species,cost,survival,baseline,status\nAsh,"1,200",0.9,0.1,keep\nElm,3,85%,,\nOak,$4,1/3,0,exclude\n',
    'Costs;;\n\nGenus;Species;Cost (€);Survival %;Keep\nAsh;;1.200,50 €;90;x\nelm;;800;7,5;\n',
  ]);
  const books = fc.tuple(fc.nat(book.length - 1), fc.nat(255)).map(([at, byte]) => book.with(at, byte));
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: tables, weight: 20 }, { arbitrary: books, weight: 1 }),
    (content) =>
      resultOrFault(async () => {
        const { rows } = await previewTable(fileOf(content), network.species);
        expect(() => createModel(network, rows)).not.toThrow();
      }),
  );
  await fc.assert(property, seeded(2000));
});
