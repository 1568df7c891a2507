import { describe, expect, test } from 'vitest';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { describeRow, groupByRow } from '../../../src-core/output/figure/captions';
import { curveChart } from '../../../src-core/output/figure/curve-chart';
import { createFigure, figureParts, figureSvg } from '../../../src-core/output/figure/figure';
import { markup } from '../../../src-core/output/figure/markup';
import { PRINT_PALETTE, shadeOf, SHADES, strokeOf } from '../../../src-core/output/figure/palette';
import { foldTo } from '../../../src-core/output/layout/folding';
import { layOut } from '../../../src-core/output/layout/layout';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { evaluate } from '../../../src-core/score/score';
import { parseNetwork } from '../../support/parse-network';

const figureOf = (network, chosen, view = {}) =>
  createFigure(network, evaluate(createModel(network), chosen).gamma, chosen, { ...DEFAULT_VIEW, ...view });
const texts = (svg) => [...svg.text.matchAll(/>([^<>]*)<\/text>/g)].map((match) => match[1]);

describe('the figure', () => {
  const worked = parseNetwork('((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);');

  test('marks the chosen species and draws each branch by its share kept', () => {
    const { text } = figureSvg(figureOf(worked, [worked.species.indexOf('B')]));
    expect([...text.matchAll(/font-weight="bold"[^>]*>(\w)/g)].map((match) => match[1])).toEqual(['B']);
    const branchesOf = (share) => {
      const { colour, width } = strokeOf(shadeOf(share), PRINT_PALETTE);
      const group = text.split(markup`<g stroke="${colour}" stroke-width="${width}">`.text)[1] ?? '';
      return group.split('</g>')[0].split('<path').length - 1;
    };
    expect([0, 0.4, 0.6, 1].map(branchesOf)).toEqual([2, 1, 2, 1]);
  });

  test('says where it departs from the network', () => {
    const plain = texts(figureSvg(figureOf(worked, [], { branches: 'cladogram', minorEdges: 'none' })));
    expect(plain).toEqual(expect.arrayContaining(['0 of 1 minor edge drawn.', 'Branches are not to scale.']));
  });

  test('flows over pages with each of 500 names once, and the legend last', () => {
    const network = simulateNetwork({ species: 500, reticulations: 20, seed: 1, locality: 3 });
    const parts = figureParts(figureOf(network, [1, 2, 3]));
    expect(Math.max(...parts.map(({ text }) => Number(/height="(\d+)/.exec(text)[1])))).toBeLessThan(300);
    const names = parts.flatMap(texts).filter((text) => network.species.includes(text));
    expect(names.sort()).toEqual([...network.species].sort());
    expect(texts(parts.at(-1))).toContain('Chosen');
  });

  test('folds a huge network into wedges that count all species and all chosen ones', () => {
    const network = simulateNetwork({ species: 7000, reticulations: 0, seed: 1 });
    const labels = texts(figureSvg(figureOf(network, [5, 50, 500, 5000]))).join('\n');
    const sum = (pattern) => [...labels.matchAll(pattern)].reduce((all, match) => all + Number(match[1]), 0);
    const singles = labels.split('\n').filter((text) => network.species.includes(text));
    expect(sum(/(\d+) species/g) + singles.length).toBe(7000);
    expect(sum(/(\d+) chosen/g)).toBe(4);
  });

  test('names a wedge after its chosen species, else its clade, else its commonest genus', () => {
    const network = parseNetwork('((Mus_a,Rattus_b,Rattus_c)95,(Felis_d,Lynx_e)Felidae);');
    const tree = findMajorTree(network);
    const layout = layOut(tree, foldTo(tree, 2), DEFAULT_VIEW);
    const labels = (chosen) =>
      groupByRow(layout, chosen).map((some, i) => describeRow(tree, layout.rows[i], some));
    expect(labels([])).toEqual(['2 species · Felidae', '3 species · Rattus…']);
    expect(labels([0, 1, 4])).toEqual(['2 species, 1 chosen: Lynx_e', '3 species, 2 chosen: Mus_a…']);
  });

  test('shortens one very long name, keeping both its ends, instead of squeezing the tree', () => {
    const figure = figureOf(parseNetwork(`((A:1,B:2):1,(C:1,Start${'x'.repeat(200)}end:3):2);`), []);
    expect(figure.scene.width).toBeGreaterThan(figure.width / 2);
    expect(texts(figureSvg(figure))).toContainEqual(expect.stringMatching(/^Startx+…x+end$/));
  });
});

test('the share kept can be read without colour: lines widen and darken with it', () => {
  const strokes = SHADES.map((shade) => strokeOf(shade, PRINT_PALETTE));
  const lightness = ({ colour }) => colour.match(/\d+/g).reduce((sum, part) => sum + Number(part), 0);
  expect(strokes[1].width).toBeGreaterThan(1.8 * strokes[0].width);
  for (let shade = 2; shade < strokes.length; shade++) {
    expect(strokes[shade].width).toBeGreaterThan(strokes[shade - 1].width);
    expect(lightness(strokes[shade])).toBeLessThan(lightness(strokes[shade - 1]));
  }
  expect(shadeOf(1e-9)).toBe(1);
});

test('markup escapes text, and replaces what XML forbids', () => {
  expect(markup`<t a="${'"<&'}">${['\u0001', markup`<i/>`, false]}</t>`.text).toBe(
    '<t a="&quot;&lt;&amp;">\ufffd<i/></t>',
  );
});

test('the curve chart maps budgets and shares to pixels and back', () => {
  const points = [0, 4, 7, 8].map((score, budget) => ({
    budget,
    score,
    upperBound: score,
    status: 'optimal',
  }));
  const plot = { left: 0, top: 0, right: 300, bottom: 80 };
  const chart = curveChart({ kind: 'count', points, comparison: [], total: 8 }, plot);
  expect(chart.paths).toMatchObject({ best: 'M0,80L100,40L200,10L300,0', doubt: '' });
  expect(chart.x.invert(200)).toBeCloseTo(2);
  expect(chart.xTicks.map(({ text }) => text)).toEqual(['0', '1', '2', '3']);
});

test('a curve with many points to a pixel keeps one for each, and its ends', () => {
  const points = Array.from({ length: 1001 }, (_, k) => ({ budget: k, score: k, status: 'optimal' }));
  const plot = { left: 0, top: 0, right: 100, bottom: 100 };
  const corners = curveChart({ kind: 'count', points, comparison: [], total: 1000 }, plot).paths.best.split(
    'L',
  );
  expect([corners.length, corners[0], corners.at(-1)]).toEqual([101, 'M0,100', '100,0']);
});
