import type { BoundingBox12, Core, NodeSingular } from 'cytoscape';

/** The part of cytoscape's canvas renderer that is used here. It is not public, so the version is pinned. */
interface Renderer {
  drawElement(context: CanvasRenderingContext2D, element: NodeSingular): void;
  drawLayeredElements(
    context: CanvasRenderingContext2D,
    elements: readonly NodeSingular[],
    pixelRatio: number,
    extent: BoundingBox12,
  ): void;
}

/**
 * Paints the elements in view as vectors, and then lets `paintRest` add the lines and texts. Cytoscape would paint
 * from cached bitmaps, which blur and are all made again whenever the budget changes.
 */
export function paintDirectly(
  cy: Core,
  paintRest: (context: CanvasRenderingContext2D, top: number, bottom: number) => void,
): void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  renderer.drawLayeredElements = (context, elements, _pixelRatio, extent) => {
    for (const element of elements) {
      const { y } = element.position();
      const reach = element.height();
      if (y + reach >= extent.y1 && y - reach <= extent.y2) renderer.drawElement(context, element);
    }
    context.save();
    paintRest(context, extent.y1, extent.y2);
    context.restore();
  };
}
