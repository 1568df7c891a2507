import { expect, test } from 'vitest';
import { createFigure, figureSvg } from '../../../src-core/output/figure/figure';
import { PRINT_PALETTE } from '../../../src-core/output/figure/palette';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { parseNetwork } from '../../support/parse-network';

/** The figure of a star of species, with all but the first few chosen. */
function figureOf(count, lostCount, layout) {
  const network = parseNetwork(`(${Array.from({ length: count }, (_, i) => `s${i}:1`).join()});`);
  const isLost = (species) => Number(network.species[species].slice(1)) < lostCount;
  const chosen = [...network.species.keys()].filter((species) => !isLost(species));
  const gamma = Array.from(network.child, (node) => Number(!isLost(network.speciesAt[node])));
  return figureSvg(createFigure(network, gamma, chosen, { ...DEFAULT_VIEW, layout })).text;
}

const namesInAlarm = (svg) =>
  [...svg.matchAll(new RegExp(`<text[^>]*fill="${PRINT_PALETTE.alarm}"[^>]*>(?:<[^>]*>)*(s\\d+)<`, 'g'))]
    .map(([, name]) => name)
    .sort();

test.each([
  [30, 'rectangular'],
  [30, 'circular'],
  [600, 'circular'],
])(
  'with nearly all of %i species kept, the %s figure marks and names those that are lost',
  (count, layout) => {
    const svg = figureOf(count, 3, layout);
    expect(namesInAlarm(svg)).toEqual(['s0', 's1', 's2']);
    expect(svg).toContain('with the 3 not chosen marked');
    // The legend comes last, and has a sample of the line too.
    expect(svg.slice(0, svg.lastIndexOf('<g font-size'))).toContain(`stroke="${PRINT_PALETTE.alarm}"`);
    expect(svg).toContain('>Not chosen<');
  },
);

test.each([15, 0])('with %i of 30 lost, it marks those that are kept', (lostCount) => {
  const svg = figureOf(30, lostCount, 'rectangular');
  expect(svg).not.toContain(PRINT_PALETTE.alarm);
  expect(svg).toContain('>Chosen<');
});
