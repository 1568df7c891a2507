import type { Page } from '@playwright/test';

/** Cytoscape keeps its instance on its container. */
export const CONTAINER = '[role=application] > .canvas';

/** What is on the canvas, in pixels of the page. */
export function drawn(page: Page) {
  return page.locator(CONTAINER).evaluate((container) => {
    const cy = container._cyreg?.cy;
    const { left, top, height } = container.getBoundingClientRect();
    const all = (selector, describe) =>
      cy?.$(selector).map((one) => ({ classes: one.classes(), ...describe(one) })) ?? [];
    const place = ({ x, y }) => ({ x: left + x, y: top + y, isInView: y > 0 && y < height });
    const onPage = ({ x, y }) => place({ x: x * cy.zoom() + cy.pan().x, y: y * cy.zoom() + cy.pan().y });
    const picture = cy?.scratch('picture');
    const lines = (areArrows) =>
      (picture?.lines ?? [])
        .filter(({ isArrow }) => isArrow === areArrows)
        .map(({ marks, colour, width, from, via, to }) => ({
          classes: [
            `shade${marks.shade}`,
            marks.isHighlighted && 'highlighted',
            marks.isMissing && 'missing',
          ],
          colour: colour.replaceAll(' ', ''),
          width: width * cy.zoom(),
          middle: onPage({ x: (from.x + 2 * via.x + to.x) / 4, y: (from.y + 2 * via.y + to.y) / 4 }),
          ...onPage(to),
        }));
    const textsOf = (node) =>
      cy
        .scratch('painter')
        .textsOf(node.data('row'))
        .map(({ parts }) => parts.map(({ text }) => text).join(''));
    return {
      zoom: cy?.zoom(),
      rows: all('.name', (node) => ({
        label: textsOf(node)[0] ?? '',
        category: textsOf(node)[1],
        ...place(node.renderedPosition()),
      })),
      branches: lines(false),
      arrows: lines(true),
      probabilities: picture?.probabilities.map(({ text }) => text),
    };
  });
}

export const having = (name: string, items) => items.filter(({ classes }) => classes.includes(name));

/** How many pixels are really painted in this colour, given as `rgb(1,2,3)`. */
export function pixelsOf(page: Page, colour: string) {
  return page.locator(`${CONTAINER} canvas`).evaluateAll((layers: HTMLCanvasElement[], colour) => {
    let count = 0;
    for (const layer of layers) {
      const { data } = layer.getContext('2d').getImageData(0, 0, layer.width, layer.height);
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] === 255 && `rgb(${data[i]},${data[i + 1]},${data[i + 2]})` === colour) count++;
      }
    }
    return count;
  }, colour);
}
