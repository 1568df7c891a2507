import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PRINT_PALETTE } from '../../../src-core/output/figure/palette';
import { RowLines } from '../../../src-core/output/figure/row-lines';
import { unfolded } from '../../../src-core/output/layout/folding';
import { layOutRows } from '../../../src-core/output/layout/layout';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { branchAt, createRowScene } from '../../../src-core/output/layout/row-scene';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { parseNetwork } from '../../support/parse-network';
import { networks, seeded } from '../../support/random-problems';

const WORKED = parseNetwork('((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);');

function draw(network, minorEdges, marks = {}) {
  const tree = findMajorTree(network);
  const scene = createRowScene(layOutRows(tree, unfolded(tree), { ...DEFAULT_VIEW, minorEdges }), 400, 20);
  const content = { tree, marks, palette: PRINT_PALETTE };
  return { scene, lines: new RowLines(content, 1).branches(scene.branches, scene.arrows) };
}

test('branches that only a hidden minor edge parts are one line', () => {
  expect(draw(WORKED, 'all').lines).toHaveLength(6);
  expect(draw(WORKED, 'none').lines).toHaveLength(4);
});

test('a piece of another style keeps its own line', () => {
  const intoB = WORKED.child.indexOf(WORKED.leafOf[WORKED.species.indexOf('B')]);
  const { lines } = draw(WORKED, 'none', { highlighted: [intoB] });
  expect(lines).toHaveLength(5);
  expect(lines.filter(({ classes }) => classes.includes('highlighted'))).toMatchObject([
    { target: { edge: intoB } },
  ]);
});

test('each piece of a joined line can still be pointed at', () => {
  const { scene } = draw(WORKED, 'none');
  for (const { edge, from, to } of scene.branches)
    expect(branchAt(scene, { x: (from.x + to.x) / 2, y: to.y + 2 }, 8)).toBe(edge);
  expect(branchAt(scene, { x: 200, y: -9 }, 8)).toBeUndefined();
});

test('in any network, each branch lies along a line of its own shade', () => {
  fc.assert(
    fc.property(networks({ species: 14, reticulations: 8 }), (network) => {
      const gamma = Array.from(network.child, (_, edge) => Number(edge % 3 > 0));
      const { scene, lines } = draw(network, 'none', { gamma });
      for (const { edge, from, to } of scene.branches.filter(({ from, to }) => to.x - from.x > 1)) {
        const along = lines.filter(
          (line) => line.to.y === to.y && line.from.x <= from.x && line.to.x >= to.x,
        );
        expect(along.map(({ classes }) => classes)).toEqual([`branch shade${10 * gamma[edge]}`]);
      }
    }),
    seeded(200),
  );
});
