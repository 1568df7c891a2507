import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foldTo, reveal, rowOfRank, unfolded, unfoldRow } from '../../../src-core/output/layout/folding';
import { layOutRows } from '../../../src-core/output/layout/layout';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { parseNetwork } from '../../support/parse-network';
import { networks, seeded } from '../../support/random-problems';

const trees = networks({ species: 30, reticulations: 6, least: 8 }).map(findMajorTree);
const sizeOfRow = (folding, row) => folding[row + 1] - folding[row];

test('folds the clades of a balanced tree evenly', () => {
  expect(foldTo(findMajorTree(parseNetwork('(((A,B),(C,D)),((E,F),(G,H)));')), 4)).toEqual([0, 2, 4, 6, 8]);
});

test('opening rows one after another ends with every species shown', () => {
  fc.assert(
    fc.property(trees, (tree) => {
      let folding = foldTo(tree, 2);
      for (let row = 0; row < folding.length - 1;) {
        if (sizeOfRow(folding, row) === 1) row++;
        else {
          const opened = unfoldRow(tree, folding, row, 3);
          expect(opened.length).toBeGreaterThan(folding.length);
          folding = opened;
        }
      }
      expect(folding).toEqual(unfolded(tree));
    }),
    seeded(100),
  );
});

test('revealing a species gives it a row and closes nothing', () => {
  fc.assert(
    fc.property(trees, fc.nat(), (tree, pick) => {
      const rank = pick % tree.leaves.length;
      const before = foldTo(tree, 3);
      const after = reveal(tree, before, [tree.leaves[rank]], Infinity);
      expect(sizeOfRow(after, rowOfRank(after, rank))).toBe(1);
      expect(after).toEqual(expect.arrayContaining([...before]));
    }),
    seeded(200),
  );
});

test('revealing the ends of an edge has it drawn', () => {
  fc.assert(
    fc.property(trees, fc.nat(), (tree, pick) => {
      const { parent, child, edgeCount } = tree.network;
      const edge = pick % edgeCount;
      const folding = reveal(tree, foldTo(tree, 2), [parent[edge], child[edge]], Infinity);
      const { branches, arrows } = layOutRows(tree, folding, {
        ...DEFAULT_VIEW,
        minorEdges: 'none',
        pinned: [edge],
      });
      expect([...branches, ...arrows].map((line) => line.edge)).toContain(edge);
    }),
    seeded(400),
  );
});

const tips = Array.from({ length: 100_000 }, (_, i) => `s${i}:1`);
test.each([
  ['caterpillar', `${'('.repeat(tips.length - 1)}${tips[0]},${tips.slice(1).join('):1,')});`],
  ['star', `(${tips.join(',')});`],
])('a %s of 100,000 species folds to a screenful, and any species can be found in it', (_, text) => {
  const tree = findMajorTree(parseNetwork(text));
  const folding = reveal(tree, foldTo(tree, 40), [tree.leaves[77_777]], Infinity);
  const { rows, branches } = layOutRows(tree, folding, DEFAULT_VIEW);
  expect(rows.length).toBeLessThan(100);
  expect(branches.length).toBeLessThan(200);
  expect(rows.find(({ first }) => first === 77_777).count).toBe(1);
});
