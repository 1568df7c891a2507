import type { Page } from '@playwright/test';

/** Cytoscape keeps its instance on its container. */
export const CONTAINER = '[role=application] > .canvas';

/** What cytoscape has on its canvas, in pixels of the page. */
export function drawn(page: Page) {
  return page.locator(CONTAINER).evaluate((container) => {
    const cy = container._cyreg?.cy;
    const { left, top, height } = container.getBoundingClientRect();
    const all = (selector, describe) =>
      cy?.$(selector).map((one) => ({ classes: one.classes(), ...describe(one) })) ?? [];
    const place = ({ x, y }) => ({ x: left + x, y: top + y, isInView: y > 0 && y < height });
    const line = (edge) => ({
      colour: edge.style('line-color'),
      width: edge.numericStyle('width') * cy.zoom(),
      ...place(edge.target().renderedPosition()),
    });
    return {
      zoom: cy?.zoom(),
      rows: all('.name', (node) => ({ label: node.data('label'), ...place(node.renderedPosition()) })),
      branches: all('.branch', line),
      arrows: all('.arrow', line),
      probabilities: cy?.$('.probability').map((node) => node.data('label')),
    };
  });
}

export const having = (name: string, items) => items.filter(({ classes }) => classes.includes(name));
