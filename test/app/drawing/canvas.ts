import type { Page } from '@playwright/test';

/** Cytoscape keeps its instance on its container. */
export const CONTAINER = '[role=application] > .canvas';

/** The elements that cytoscape holds, as it has styled and placed them, in pixels of the page. */
export function drawn(page: Page) {
  return page.locator(CONTAINER).evaluate((container) => {
    const cy = container._cyreg?.cy;
    const { left, top, height } = container.getBoundingClientRect();
    const all = (selector) => cy?.$(selector).toArray() ?? [];
    const place = ({ x, y }) => ({ x: left + x, y: top + y, isInView: y > 0 && y < height });
    const lines = (selector) =>
      all(selector).map((edge) => ({
        classes: edge.classes(),
        colour: edge.style('line-color'),
        width: edge.numericStyle('width') * cy.zoom(),
        middle: place(edge.renderedMidpoint()),
        ...place(edge.target().renderedPosition()),
      }));
    // Each upright or italic part of a text is a node.
    const texts = (selector) => {
      const byId = new Map();
      for (const node of all(selector).sort((a, b) => a.position('x') - b.position('x'))) {
        const id = node.data('textId');
        if (!byId.has(id))
          byId.set(id, { label: '', classes: node.classes(), ...place(node.renderedPosition()) });
        byId.get(id).label += node.data('label');
      }
      return [...byId.values()].sort((a, b) => a.y - b.y);
    };
    const categories = texts('node.category');
    return {
      zoom: cy?.zoom(),
      rows: texts('node.name').map((row) => ({
        ...row,
        category: categories.find(({ y }) => y === row.y)?.label,
      })),
      branches: lines('edge.branch'),
      arrows: lines('edge.minor'),
      probabilities: texts('node.probability').map(({ label }) => label),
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
