import cytoscape, { type Core, type EventObject } from 'cytoscape';
import type { Diagram, PointerTarget } from '../../../src-core/output/figure/diagram';
import type { Point, Viewport } from '../../../src-core/output/layout/geometry';
import type { Camera } from '../camera.svelte';
import { isAdditive } from '../pointer.svelte';
import { elementsOf, type DiagramElement, type MeasureText } from './elements';
import { stylesheet } from './stylesheet';

export interface DiagramEvents {
  /** What lies at a point of the diagram where no item has a target. */
  targetAt(point: Point): PointerTarget;
  onclick(target: PointerTarget, additive: boolean): void;
  onhover(hover?: { target: PointerTarget; pixel: Point }): void;
}

/**
 * Has cytoscape draw its elements as vectors. By default it copies them from cached bitmaps, which blurs thin lines
 * and small text. No public option turns that off, so cytoscape's version is pinned.
 */
function drawAsVectors(cy: Core): void {
  const renderer = (cy as Core & { renderer(): Record<string, unknown> }).renderer();
  renderer.drawLayeredElements = renderer.drawElements;
}

/** Shows a diagram through cytoscape, as a camera sees it. Dragging and pinching move the camera. */
export class DiagramCanvas {
  private readonly cy: Core;
  private readonly measure: MeasureText;
  /** The definition of each element that cytoscape holds, as JSON, by the element's id. */
  private held = new Map<string, string>();
  /** The pixels of the diagram that make one unit of the camera. */
  private magnification = 1;

  constructor(container: HTMLElement, camera: Camera, events: DiagramEvents) {
    const { fontFamily } = getComputedStyle(container);
    const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    this.measure = (text, font) => {
      ruler.font = `${font} ${fontFamily}`;
      return ruler.measureText(text).width;
    };
    const cy = cytoscape({
      container,
      style: stylesheet(fontFamily),
      layout: { name: 'preset', fit: false },
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.cy = cy;
    drawAsVectors(cy);
    const targetOf = ({ target, position }: EventObject): PointerTarget =>
      target.data('pointerTarget') ?? events.targetAt(position);
    cy.on('tap', (event) => events.onclick(targetOf(event), isAdditive(event.originalEvent)));
    cy.on('mousemove', (event) => events.onhover({ target: targetOf(event), pixel: event.renderedPosition }));
    cy.on('dragpan pinchzoom', () => {
      const { x1, y1, x2, y2 } = cy.extent();
      const { magnification } = this;
      const centre = { x: (x1 + x2) / 2 / magnification, y: (y1 + y2) / 2 / magnification };
      camera.lookAt(centre, (camera.zoom * cy.zoom() * magnification) / camera.scale);
      this.look(camera.viewport, magnification);
      events.onhover();
    });
  }

  /** Adds, restyles and removes only the elements that differ from those on show, as each of these is slow. */
  show(diagram: Diagram): void {
    const { cy, held } = this;
    const wanted = new Map<string, string>();
    const added: DiagramElement[] = [];
    cy.batch(() => {
      for (const element of elementsOf(diagram, this.measure)) {
        const { data, classes, position } = element;
        if (wanted.has(data.id)) continue;
        const json = JSON.stringify(element);
        wanted.set(data.id, json);
        if (!held.has(data.id)) added.push({ ...element, pannable: true });
        else if (held.get(data.id) !== json) cy.getElementById(data.id).json({ data, classes, position });
      }
      cy.elements()
        .filter((element) => !wanted.has(element.id()))
        .remove();
      cy.add(added);
    });
    this.held = wanted;
  }

  look({ left, top, scale, width, height }: Viewport, magnification = 1): void {
    this.magnification = magnification;
    if (width !== this.cy.width() || height !== this.cy.height()) this.cy.resize();
    this.cy.viewport({ zoom: scale / magnification, pan: { x: -left * scale, y: -top * scale } });
  }

  destroy(): void {
    this.cy.destroy();
  }
}
