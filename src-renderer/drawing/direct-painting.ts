import type { BoundingBox12, Core, SingularElementArgument } from 'cytoscape';

/** The part of cytoscape's canvas renderer that is used here. It is not public, so the version is pinned. */
interface Renderer {
  drawElement(context: CanvasRenderingContext2D, element: SingularElementArgument): void;
  drawLayeredElements(
    context: CanvasRenderingContext2D,
    elements: readonly SingularElementArgument[],
    pixelRatio: number,
    extent: BoundingBox12,
  ): void;
}

/**
 * Paints the rows in view as vectors. Cytoscape would paint from cached bitmaps, which blur the names and are
 * all made again whenever the budget changes. Its labels have one style, so `paintNames` adds those of the rows.
 */
export function paintDirectly(
  cy: Core,
  paintNames: (context: CanvasRenderingContext2D, top: number, bottom: number) => void,
): void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  renderer.drawLayeredElements = (context, elements, _pixelRatio, extent) => {
    for (const element of elements) {
      const { y1, y2 } = element.boundingBox();
      if (y2 >= extent.y1 && y1 <= extent.y2) renderer.drawElement(context, element);
    }
    context.save();
    paintNames(context, extent.y1, extent.y2);
    context.restore();
  };
}
