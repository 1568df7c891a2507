import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { foldTo, unfolded } from '../../../src-core/output/layout/folding';
import { layOutRows } from '../../../src-core/output/layout/layout';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { createRowScene, scaleBar } from '../../../src-core/output/layout/row-scene';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { parseNetwork } from '../../support/parse-network';
import { networks, seeded } from '../../support/random-problems';

const WORKED = '((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);';
const awkward = networks({ species: 14, reticulations: 8 });
const styles = fc.constantFrom('scaled', 'cladogram');

function whole(network, options = {}) {
  const tree = findMajorTree(typeof network === 'string' ? parseNetwork(network) : network);
  return layOutRows(tree, unfolded(tree), { ...DEFAULT_VIEW, ...options });
}
const names = ({ rows, tree: { network } }) =>
  rows.map(({ node }) => network.species[network.speciesAt[node]]);
const rising = (a, b) => a - b;

describe('any network', () => {
  test('has each species on a row of its own, and each edge drawn once', () => {
    fc.assert(
      fc.property(awkward, styles, (network, branches) => {
        const layout = whole(network, { branches, minorEdges: 'all' });
        expect(names(layout).sort()).toEqual([...network.species].sort());
        layout.rows
          .slice(1)
          .forEach((row, i) => expect(row.to.y - layout.rows[i].to.y).toBeGreaterThan(0.999));
        const drawn = [...layout.branches, ...layout.arrows].map(({ edge }) => edge);
        expect(drawn.sort(rising)).toEqual([...network.parent.keys()]);
      }),
      seeded(300),
    );
  });

  test('has its likeliest edges as branches, each long enough to see even if its length is 0', () => {
    fc.assert(
      fc.property(awkward, styles, (network, branches) => {
        for (const { edge, from, to } of whole(network, { branches }).branches) {
          const rivals = network.probability.filter(
            (_, other) => network.child[other] === network.child[edge],
          );
          expect(network.probability[edge]).toBe(Math.max(...rivals));
          expect(to.x - from.x).toBeGreaterThan(0.002);
        }
      }),
      seeded(300),
    );
  });

  test('has no branch that crosses another', () => {
    fc.assert(
      fc.property(awkward, styles, (network, branches) => {
        const lines = whole(network, { branches, minorEdges: 'all' }).branches;
        const isInside = (value, a, b) => value > Math.min(a, b) + 1e-9 && value < Math.max(a, b) - 1e-9;
        const crosses = (down, across) =>
          isInside(down.from.x, across.from.x, across.to.x) && isInside(across.to.y, down.from.y, down.to.y);
        expect(lines.filter((down) => lines.some((across) => crosses(down, across)))).toEqual([]);
      }),
      seeded(200),
    );
  });

  test('stays inside its frame, however it is folded', () => {
    fc.assert(
      fc.property(awkward, styles, fc.integer({ min: 1, max: 15 }), (network, branches, rows) => {
        const tree = findMajorTree(network);
        const scene = createRowScene(
          layOutRows(tree, foldTo(tree, rows), { ...DEFAULT_VIEW, branches }),
          500,
          20,
        );
        const ends = [...scene.branches, ...scene.arrows, ...scene.rows].flatMap(({ from, to }) => [
          from,
          to,
        ]);
        expect(ends.filter(({ x, y }) => !(x >= 0 && x <= 501 && y >= 0 && y <= scene.height))).toEqual([]);
        expect(scene.rows.reduce((sum, { count }) => sum + count, 0)).toBe(network.species.length);
      }),
      seeded(300),
    );
  });

  test('as a cladogram has its tips in line and no arrow that points back', () => {
    fc.assert(
      fc.property(awkward, (network) => {
        const { rows, arrows, span } = whole(network, { branches: 'cladogram' });
        expect(span).toBeUndefined();
        for (const { from } of rows) expect(from.x).toBe(1);
        for (const { from, to } of arrows) expect(to.x).toBeGreaterThanOrEqual(from.x);
      }),
      seeded(300),
    );
  });
});

describe('scaled branches', () => {
  test('are as long as the scale bar says, at any zoom', () => {
    const scene = createRowScene(whole(WORKED), 400, 20);
    expect(scene.isStretched).toBe(false);
    for (const zoom of [0.3, 1, 7]) {
      const { pixels, text } = scaleBar({ span: scene.span }, scene.width * zoom);
      for (const { edge, from, to } of scene.branches) {
        expect(((to.x - from.x) * zoom * Number(text)) / pixels).toBeCloseTo(scene.tree.network.length[edge]);
      }
    }
  });

  test('keep the tips of a dated tree in line when a branch of length 0 is lengthened', () => {
    const layout = whole('((((A:0,B:0):2,C:2):0,D:2):1,E:3);');
    expect(layout.isStretched).toBe(true);
    expect(layout.rows.map(({ to }) => to.x)).toEqual([1, 1, 1, 1, 1]);
  });

  test.each([
    ['no lengths', '((A,B),C);'],
    ['lengths that are all 0', '((A:0,B:0):0,C:0);'],
    ['one branch that dwarfs the rest', '(((A:1,B:2):1,C:3):1,D:9000);'],
  ])('give way to a cladogram for %s', (_, text) => {
    expect(whole(text).span).toBeUndefined();
  });
});

describe('the order of the species', () => {
  test('puts a hybrid next to its donor', () => {
    const order = names(whole('((((H)#H1:::0.7,B),(C,D)),((E,F),(G,(#H1:::0.3,Donor))));'));
    expect(Math.abs(order.indexOf('H') - order.indexOf('Donor'))).toBe(1);
  });

  test('makes arrows shorter than the order of the file does', () => {
    let [ours, theirs] = [0, 0];
    for (let seed = 0; seed < 20; seed++) {
      const tree = findMajorTree(simulateNetwork({ species: 40, reticulations: 5, seed }));
      const { network, firstRank, ancestry } = tree;
      const rowsSpanned = (rankOfSpecies) => {
        const [sum, count] = [new Float64Array(network.nodeCount), new Float64Array(network.nodeCount)];
        network.leafOf.forEach((leaf, species) => {
          for (let node = leaf; node >= 0; node = ancestry.above[node]) {
            sum[node] += rankOfSpecies(leaf, species);
            count[node]++;
          }
        });
        const middle = (node) => sum[node] / count[node];
        const spans = tree.minorEdges.map(
          (edge) => middle(network.parent[edge]) - middle(network.child[edge]),
        );
        return spans.reduce((total, span) => total + (Math.abs(span) || 0), 0);
      };
      ours += rowsSpanned((leaf) => firstRank[leaf]);
      theirs += rowsSpanned((_, species) => species);
    }
    expect(ours).toBeLessThan(0.75 * theirs);
  });
});

describe('minor edges', () => {
  const tangle = simulateNetwork({ species: 30, reticulations: 200, seed: 1 });
  const { minorEdges } = findMajorTree(tangle);
  const drawn = (options) =>
    whole(tangle, options)
      .arrows.map(({ edge }) => edge)
      .sort(rising);

  test('are thinned out where they would bury the tree', () => {
    expect(drawn({})).toHaveLength(12);
    expect(drawn({ minorEdges: 'all' })).toEqual(minorEdges);
  });

  test('are filtered by probability and by what is kept', () => {
    const likely = minorEdges.filter((edge) => tangle.probability[edge] >= 0.3);
    expect(drawn({ minorEdges: 'all', minProbability: 0.3 })).toEqual(likely);
    const gamma = tangle.length.map((_, edge) => edge % 2);
    expect(drawn({ minorEdges: 'kept', gamma })).toEqual(minorEdges.filter((edge) => edge % 2));
  });

  test('are drawn whatever the filter when they are pinned', () => {
    expect(drawn({ minorEdges: 'none', pinned: [minorEdges[7]] })).toEqual([minorEdges[7]]);
  });

  test('are labelled with their probability, also when it is 0', () => {
    const labels = (text) => createRowScene(whole(text), 400, 20).arrows.map(({ label }) => label.text);
    expect(labels(WORKED)).toEqual(['0.40']);
    expect(labels('((A:2,(B:1)#H1:1::1):1,(#H1:1::0,C:2):2);')).toEqual(['0']);
  });
});
