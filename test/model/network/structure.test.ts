import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createModel } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { createProblem } from '../../../src-core/model/problem';
import { marginalGains } from '../../../src-core/score/marginal-gains';
import { solve } from '../../../src-core/solve/solve';
import { parseNetwork } from '../../support/parse-network';
import { networks, seeded } from '../../support/random-problems';
import { NO_LIMIT } from '../../support/scores';

/** The nodes that these edges link to `start`, in either direction. */
function linked({ parent, child }, edges, start) {
  const nodes = new Set([start]);
  for (const node of nodes) {
    for (const edge of edges)
      if (parent[edge] === node || child[edge] === node) nodes.add(parent[edge]).add(child[edge]);
  }
  return nodes;
}

describe('structure', () => {
  it('has as blobs the pieces that are left when every cut edge is removed', () => {
    const property = fc.property(networks({ species: 10 }), (network) => {
      const edges = [...network.parent.keys()];
      const inCycles = edges.filter(
        (edge) =>
          linked(
            network,
            edges.filter((other) => other !== edge),
            0,
          ).size === network.nodeCount,
      );
      const pieces = inCycles.map((edge) =>
        inCycles.filter((other) => linked(network, inCycles, network.child[edge]).has(network.child[other])),
      );
      const { blobs, level, reticulations } = findStructure(network);
      expect(new Set(blobs.map((blob) => blob.edges.join()))).toEqual(
        new Set(pieces.map((piece) => piece.join())),
      );
      const extraParents = (piece) => piece.length - new Set(piece.map((edge) => network.child[edge])).size;
      expect(level).toBe(Math.max(0, ...pieces.map(extraParents)));
      expect(reticulations).toBe(extraParents(edges));
    });
    fc.assert(property, seeded(200));
  });

  it('counts two cycles that meet in one node as one blob', () => {
    const network = parseNetwork('((A:1)#H1:1,#H1:1,(B:1)#H2:1,#H2:1);');
    expect(findStructure(network)).toMatchObject({ reticulations: 2, level: 2, blobs: [{ root: 0 }] });
  });

  it('copes with a caterpillar of 100,000 species, from text to solution', () => {
    const count = 100_000;
    const rest = Array.from({ length: count - 1 }, (_, i) => `,s${i + 1}:1):1`).join('');
    const model = createModel(parseNetwork(`${'('.repeat(count - 1)}s0:1${rest.slice(0, -2)};`));
    expect(findStructure(model.network).level).toBe(0);
    const solution = solve(createProblem(model, { kind: 'count', amount: 10 }), NO_LIMIT);
    expect(solution).toMatchObject({ status: 'optimal', exactScore: String(count - 2 + 10) });
    expect(marginalGains(model, [])[0]).toBe(count - 1);
  });
});
