import cytoscape, { type Core, type EventObject, type SingularElementArgument } from 'cytoscape';
import type { Box } from '../../src-core/layout/ink-map';
import type { Point } from '../../src-core/layout/layout';
import type { Scene } from '../../src-core/layout/scene';
import { elementsOf, type Subject } from './elements';
import type { Painter } from './marks';
import { stylesheet } from './stylesheet';
import type { Theme } from './theme';

export interface CanvasEvents {
  onclick(subject: Subject, additive: boolean): void;
  /** `at` is in pixels of the canvas. */
  onhover(subject: Subject, at: Point): void;
  onzoom(zoom: number): void;
  /** The user has zoomed or dragged. */
  onmove(): void;
}

interface Painted {
  readonly element: SingularElementArgument;
  readonly ownClasses: string;
  classes?: string;
}

export const PADDING = 14;
/** Names can be read at this zoom, and lines need no thickening. */
const READABLE_ZOOM = 0.7;
const GLIDE_MILLISECONDS = 180;

/** The cytoscape instance: it shows a scene, restyles it and moves the view. */
export class Canvas {
  private readonly cy: Core;
  private painted: Painted[] = [];
  private thickening = 1;

  constructor(
    container: HTMLElement,
    private theme: Theme,
    events: CanvasEvents,
  ) {
    const cy = (this.cy = cytoscape({
      container,
      style: stylesheet(theme, 1),
      layout: { name: 'preset', fit: false },
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      minZoom: 0.005,
      maxZoom: 8,
      // Text is drawn from cached bitmaps, which blur at one pixel to the point.
      pixelRatio: Math.max(2, devicePixelRatio),
    }));
    const subjectOf = ({ target }: EventObject): Subject => (target === cy ? {} : target.data());
    cy.on('tap', (event) => {
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      events.onclick(subjectOf(event), shiftKey || ctrlKey || metaKey);
    });
    cy.on('mousemove', (event) => events.onhover(subjectOf(event), event.renderedPosition));
    cy.on('dragpan scrollzoom pinchzoom', () => events.onmove());
    cy.on('zoom', () => {
      events.onzoom(cy.zoom());
      const thickening = 2 ** Math.max(0, Math.round(Math.log2(READABLE_ZOOM / cy.zoom())));
      if (thickening === this.thickening) return;
      this.thickening = thickening;
      this.setTheme(this.theme);
    });
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.cy.style(stylesheet(theme, this.thickening));
  }

  draw(scene: Scene, painter: Painter): void {
    this.cy.batch(() => {
      this.cy.elements().remove();
      this.painted = this.cy
        .add(elementsOf(scene))
        .filter('.branch, .arrow, .name, .wedge')
        .map((element) => ({ element, ownClasses: element.classes().join(' ') }));
      this.paint(painter);
    });
  }

  /** Touches only the elements that change: restyling all of them takes most of the time of a drawing. */
  paint(painter: Painter): void {
    this.cy.batch(() => {
      for (const item of this.painted) {
        const { element } = item;
        const { classes, label } = painter(element.data());
        if (classes !== item.classes) element.classes(`${item.ownClasses} ${(item.classes = classes)}`);
        if (element.hasClass('name') && element.data('label') !== label) element.data('label', label);
      }
    });
  }

  resize(): void {
    this.cy.resize();
  }

  /** Centres the box at this zoom. */
  centre({ left, top, right, bottom }: Box, zoom: number): void {
    const x = (this.cy.width() - (left + right) * zoom) / 2;
    const y = (this.cy.height() - (top + bottom) * zoom) / 2;
    this.cy.stop().viewport({ zoom, pan: { x, y } });
  }

  zoomBy(factor: number): void {
    const renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 };
    this.cy.stop().zoom({ level: this.cy.zoom() * factor, renderedPosition });
  }

  /** In pixels of the scene. */
  panBy(x: number, y: number): void {
    this.cy.stop().panBy({ x: x * this.cy.zoom(), y: y * this.cy.zoom() });
  }

  /** Moves the view as little as it takes to show the box, legibly if it fits. Says whether it had to move. */
  bringIntoView(box: Box): boolean {
    const { cy } = this;
    const [width, height] = [cy.width(), cy.height()];
    const fitting = Math.min(
      (width - PADDING) / (box.right - box.left),
      (height - PADDING) / (box.bottom - box.top),
    );
    const zoom = Math.min(cy.zoom() < READABLE_ZOOM * 0.8 ? 1 : cy.zoom(), fitting);
    const slide = (pan: number, from: number, to: number, size: number): number => {
      if (zoom !== cy.zoom()) return (size - (from + to) * zoom) / 2;
      return Math.min(Math.max(pan, -from * zoom), size - to * zoom);
    };
    const was = cy.pan();
    const pan = { x: slide(was.x, box.left, box.right, width), y: slide(was.y, box.top, box.bottom, height) };
    if (zoom === cy.zoom() && pan.x === was.x && pan.y === was.y) return false;
    const isFar = Math.abs(pan.y - was.y) > 2 * height;
    if (isFar || matchMedia('(prefers-reduced-motion: reduce)').matches) cy.stop().viewport({ zoom, pan });
    else cy.stop().animate({ zoom, pan }, { duration: GLIDE_MILLISECONDS, easing: 'ease-out' });
    return true;
  }

  destroy(): void {
    this.cy.destroy();
  }
}
