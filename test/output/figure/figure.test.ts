import { describe, expect, test } from 'vitest';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { createModel } from '../../../src-core/model/model';
import { curveChart } from '../../../src-core/output/figure/curve-chart';
import { createFigure, figureParts, figureSvg } from '../../../src-core/output/figure/figure';
import { markup } from '../../../src-core/output/figure/markup';
import { PRINT_PALETTE, shadeOf, SHADES, strokeOf } from '../../../src-core/output/figure/palette';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { evaluate } from '../../../src-core/score/score';
import { parseNetwork } from '../../support/parse-network';
import { overlaps, textsIn } from './svg-texts';

const figureOf = (network, chosen, view = {}, details = {}) =>
  createFigure(
    network,
    evaluate(createModel(network), chosen).gamma,
    chosen,
    { ...DEFAULT_VIEW, ...view },
    details,
  );
const texts = (svg) => textsIn(svg).map(({ text }) => text);

describe('the figure', () => {
  const worked = parseNetwork('((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);');

  test('marks the chosen species and draws each branch by its share kept', () => {
    const { text } = figureSvg(figureOf(worked, [worked.species.indexOf('B')]));
    expect([...text.matchAll(/font-weight="bold"[^>]*>(\w)/g)].map((match) => match[1])).toEqual(['B']);
    const branchesOf = (share) => {
      const { colour, width } = strokeOf(shadeOf(share), PRINT_PALETTE);
      return text.split(markup`stroke="${colour}" stroke-width="${width}" stroke-linecap`.text).length - 1;
    };
    // The stub of the root is drawn like a lost branch.
    expect([0, 0.4, 0.6, 1].map(branchesOf)).toEqual([3, 1, 2, 1]);
  });

  test('says where it departs from the network', () => {
    const plain = texts(figureSvg(figureOf(worked, [], { branches: 'cladogram', minorEdges: 'none' })));
    expect(plain).toContain('0 of 1 minor edge drawn. Branches are not to scale.');
  });

  test('flows over pages with each of 500 names once, and the legend last', () => {
    const network = simulateNetwork({ species: 500, reticulations: 20, seed: 1, locality: 3 });
    const parts = figureParts(figureOf(network, [1, 2, 3], { layout: 'rectangular' }));
    expect(Math.max(...parts.map(({ text }) => Number(/height="(\d+)/.exec(text)[1])))).toBeLessThan(300);
    const names = parts.flatMap(texts).filter((text) => network.species.includes(text));
    expect(names.sort()).toEqual([...network.species].sort());
    expect(texts(parts.at(-1))).toContain('Chosen');
  });

  test('folds a huge network into wedges that count all species and all chosen ones', () => {
    const network = simulateNetwork({ species: 7000, reticulations: 0, seed: 1 });
    const labels = texts(figureSvg(figureOf(network, [5, 50, 500, 5000], { layout: 'rectangular' }))).join(
      '\n',
    );
    const sum = (pattern) => [...labels.matchAll(pattern)].reduce((all, match) => all + Number(match[1]), 0);
    const singles = labels.split('\n').filter((text) => network.species.includes(text));
    expect(sum(/(\d+) species/g) + singles.length).toBe(7000);
    expect(sum(/(\d+) chosen/g)).toBe(4);
  });

  test('sets scientific names in italics, marks categories, and gives a dated network an axis in its unit', () => {
    const network = parseNetwork('((Mus_musculus_X12:10,Mus_spretus:10):20,Lemur_catta:30);');
    const rows = [{ name: 'Lemur_catta', category: 'EN' }];
    const svg = figureSvg(figureOf(network, [], {}, { rows, unit: 'Myr' }));
    expect(svg.text).toContain('<tspan font-style="italic">Mus musculus</tspan> X12');
    const at = (text) => textsIn(svg).find((one) => one.text === text).centre;
    expect(at('EN').y).toBeCloseTo(at('Lemur catta').y, 0);
    expect(at('30').x).toBeCloseTo(10, 0);
    expect(at('10').x - at('30').x).toBeCloseTo(2 * (at('0').x - at('10').x), 0);
    expect(texts(svg)).toEqual(expect.arrayContaining(['Age (Myr)', 'Endangered']));
    const undated = texts(figureSvg(figureOf(parseNetwork('((A:1,B:9):2,C:3);'), [], {}, { unit: 'Myr' })));
    expect(undated.filter((text) => text.includes('Myr'))).toEqual([expect.stringMatching(/^[\d.]+\sMyr$/)]);
  });

  test('shortens one very long name, keeping both its ends, instead of squeezing the tree', () => {
    const figure = figureOf(parseNetwork(`((A:1,B:2):1,(C:1,Start${'x'.repeat(200)}end:3):2);`), []);
    expect(textsIn(figureSvg(figure))[0].corners[0].x).toBeGreaterThan(figure.width / 2);
    expect(texts(figureSvg(figure))).toContainEqual(expect.stringMatching(/^Startx+…x+end$/));
  });
});

describe('for any size and room', () => {
  const GENERA = ['Encephalartos', 'Mus', 'Zamia', 'Macrozamia', 'Ornithorhynchus'];
  function study(species, reticulations, k) {
    const simulated = simulateNetwork({ species, reticulations, seed: species, locality: 3 });
    const epithet = (i) => [...String(i)].map((digit) => 'aeioulmnrs'[digit].repeat(1 + (i % 2))).join('');
    const names = simulated.species.map(
      (_, i) => `${GENERA[i % 5]}_sp${epithet(i)}ii${i % 3 ? '' : `_OM${i}`}`,
    );
    const rows = names.map((name, i) => ({
      name,
      category: ['CR', 'LC', undefined][i % 3],
      other: { Island: `Isle ${i % 11}` },
    }));
    // Half are neighbours, which crowd, and half are scattered.
    const chosen = [...new Set(Array.from({ length: k }, (_, i) => (i % 2 ? i : (i * 7919) % species)))];
    return { network: { ...simulated, species: names }, rows, chosen };
  }
  const ROOMS = [
    [{}, {}],
    [{ layout: 'circular', ring: 'Island' }, { maxHeight: 400 }],
    [{ layout: 'rectangular' }, { maxHeight: 400 }],
    [{ size: 'one-column', minorEdges: 'all' }, {}],
  ];

  test.each([
    [12, 8, 3],
    [60, 22, 20],
    [110, 12, 9],
    [700, 20, 28],
    [1500, 0, 400],
  ])(
    '%i species, %i hybrids, %i chosen: no text overlaps, leaves the figure or is under 6 points',
    (...sizes) => {
      const { network, rows, chosen } = study(...sizes);
      for (const [view, details] of ROOMS) {
        const figure = figureOf(network, chosen, view, { ...details, rows, unit: 'Myr' });
        const all = textsIn(figureSvg(figure));
        expect(figure.width).toBe(view.size ? 321 : 680);
        expect(figure.height).toBeLessThanOrEqual(details.maxHeight ?? 870);
        expect(overlaps(all)).toEqual([]);
        const isOutside = ({ x, y }) => x < -6 || x > figure.width - 6 || y < -6 || y > figure.height - 6;
        expect(all.filter(({ corners }) => corners.some(isOutside))).toEqual([]);
        expect(all.filter(({ text, size }) => size < (/^[A-Z]{2}$/.test(text) ? 7 : 8))).toEqual([]);
      }
    },
  );

  test('a circle names every chosen species, or says how many it names', () => {
    const named = (k) => {
      const { network, chosen } = study(1500, 0, k);
      const all = textsIn(figureSvg(figureOf(network, chosen)));
      const count = all.filter(({ text }) => / sp\w+ii/.test(text)).length;
      return { count, of: chosen.length, legend: all.map(({ text }) => text).join(' ') };
    };
    const [few, many] = [named(16), named(400)];
    expect(few.count).toBe(few.of);
    expect(few.legend).not.toContain('named');
    expect(many.count).toBeGreaterThan(80);
    expect(many.legend).toContain(`${many.count} of ${many.of} chosen species named`);
  });

  test('in one column, numbers round the circle stand for the names listed under it', () => {
    const { network, chosen } = study(700, 0, 7);
    const all = textsIn(figureSvg(figureOf(network, chosen, { size: 'one-column', branches: 'cladogram' })));
    const lowest = Math.max(...all.slice(0, 7).map(({ centre }) => centre.y));
    expect(
      all
        .slice(0, 7)
        .map(({ text }) => text)
        .join(''),
    ).toBe('1234567');
    expect(all.filter(({ text, centre }) => / sp\w+ii/.test(text) && centre.y > lowest)).toHaveLength(7);
  });

  test.each([
    ['two species', '(A:1,B:1);'],
    ['no lengths but 0', '((A:0,B:0):0,C:0);'],
    ['extreme lengths', '((A:1e-200,B:1e-200):1e200,C:1e200);'],
    ['parallel edges', '((#H1:0::0.5,(A:1)#H1:0::0.5):1,B:2);'],
    [
      'a ladder',
      `${'('.repeat(3000)}Aus_aa:1${Array.from({ length: 3000 }, (_, i) => `,Bus_bb${i}:${i + 1}):1`).join('')};`,
    ],
  ])('%s: the circle has only finite coordinates', (_, text) => {
    const { text: svg } = figureSvg(figureOf(parseNetwork(text), [0], { layout: 'circular' }));
    expect(svg).toContain('stroke-linecap');
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });

  test('the drawing of 20,000 species is no larger than its pixels need', () => {
    const network = simulateNetwork({ species: 20_000, reticulations: 0, seed: 1 });
    expect(figureSvg(figureOf(network, [1, 2, 3])).text.length).toBeLessThan(400_000);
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
