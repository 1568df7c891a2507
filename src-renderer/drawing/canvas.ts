import cytoscape, { type Core, type EventObject, type SingularElementArgument } from 'cytoscape';
import type { Box } from '../../src-core/output/layout/ink-map';
import type { Point } from '../../src-core/output/layout/layout';
import type { Scene } from '../../src-core/output/layout/scene';
import { paintDirectly } from './direct-painting';
import { elementsOf, type DrawnItem } from './elements';
import type { Painter } from './marks';
import { Picture } from './picture';
import { stylesheet } from './stylesheet';
import type { DrawingTheme } from './theme';

export interface Viewport {
  readonly zoom: number;
  /** Where the root is, in pixels of the canvas. */
  readonly left: number;
  /** Which part of the drawing's height is in view, as shares of it. */
  readonly top: number;
  readonly bottom: number;
}

export interface CanvasEvents {
  onclick(subject: DrawnItem, additive: boolean): void;
  /** `at` is in pixels of the canvas. */
  onhover(subject: DrawnItem, at: Point): void;
  onviewport(viewport: Viewport): void;
  /** The user has zoomed or dragged. */
  onmove(): void;
}

interface Painted {
  readonly element: SingularElementArgument;
  readonly row: number;
  readonly ownClasses: string;
  classes: string;
}

export const PADDING = 14;
/** Names can be read at this zoom, and lines need no thickening. */
export const READABLE_ZOOM = 0.7;
const GLIDE_MILLISECONDS = 180;
/** Of a wheel: the pixels that double the zoom, and the most that one event counts for. */
const [PIXELS_TO_DOUBLE, NOTCH] = [90, 30];

export const ZOOM_STEP = 1.4;
/** In pixels of the canvas: how near to a line the pointer must be. */
const [MOUSE_REACH, FINGER_REACH] = [8, 24];

export function wheelZoom({ deltaY }: WheelEvent): number {
  return 2 ** (-Math.min(Math.max(deltaY, -NOTCH), NOTCH) / PIXELS_TO_DOUBLE);
}

/** The cytoscape instance: it shows a scene, restyles it and moves the view. */
export class Canvas {
  private readonly cy: Core;
  private painted: Painted[] = [];
  private scene?: Scene;
  private painter?: Painter;
  private picture?: Picture;
  private thickening = 1;
  private bounds: Box = { left: 0, top: 0, right: 1, bottom: 1 };

  constructor(
    container: HTMLElement,
    private theme: DrawingTheme,
    private readonly events: CanvasEvents,
  ) {
    const cy = (this.cy = cytoscape({
      container,
      style: stylesheet(theme),
      layout: { name: 'preset', fit: false },
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      minZoom: 0.005,
      maxZoom: 8,
    }));
    paintDirectly(cy, (context, top, bottom) => this.picture?.paint(context, top, bottom, cy.zoom()));
    const subjectOf = ({ target, position, originalEvent }: EventObject): DrawnItem => {
      const reach = 'touches' in originalEvent ? FINGER_REACH : MOUSE_REACH;
      const line = this.picture?.subjectAt(position, reach / cy.zoom());
      return line ?? (target === cy ? this.nameAt(position) : target.data());
    };
    cy.on('tap', (event) => {
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
      events.onclick(subjectOf(event), shiftKey || ctrlKey || metaKey);
    });
    cy.on('mousemove', (event) => events.onhover(subjectOf(event), event.renderedPosition));
    cy.on('dragpan pinchzoom', () => {
      this.keepInSight();
      events.onmove();
    });
    cy.on('viewport resize', () => this.tellViewport());
    cy.on('zoom', () => {
      const thickening = 2 ** Math.max(0, Math.round(Math.log2(READABLE_ZOOM / cy.zoom())));
      if (thickening === this.thickening) return;
      this.thickening = thickening;
      this.repaint();
    });
  }

  private nameAt({ x, y }: Point): DrawnItem {
    const { scene, bounds } = this;
    if (!scene || x < scene.width || x > bounds.right) return {};
    const row = scene.rows.findIndex(({ to }) => Math.abs(to.y - y) <= scene.rowHeight / 2);
    return row < 0 ? {} : { row };
  }

  private tellViewport(): void {
    const [{ y1, y2 }, { bottom }] = [this.cy.extent(), this.bounds];
    this.events.onviewport({
      zoom: this.cy.zoom(),
      left: this.cy.pan().x,
      top: Math.max(y1 / bottom, 0),
      bottom: Math.min(y2 / bottom, 1),
    });
  }

  /** Like a page: it may not leave the canvas if it fits, nor leave a gap at an edge if it does not. */
  private keepInSight(): void {
    const { cy, bounds } = this;
    const confine = (pan: number, from: number, to: number, size: number): number => {
      const limits = [PADDING - from * cy.zoom(), size - PADDING - to * cy.zoom()];
      return Math.min(Math.max(pan, Math.min(...limits)), Math.max(...limits));
    };
    cy.pan({
      x: confine(cy.pan().x, bounds.left, bounds.right, cy.width()),
      y: confine(cy.pan().y, bounds.top, bounds.bottom, cy.height()),
    });
  }

  setTheme(theme: DrawingTheme): void {
    this.theme = theme;
    this.cy.style(stylesheet(theme));
    this.repaint();
  }

  private repaint(): void {
    const { scene, painter } = this;
    if (!scene || !painter) return;
    this.picture = new Picture(scene, painter, this.theme, this.thickening);
    // Kept on the instance, as the elements are, so that all that is drawn can be inspected in one place.
    // Setting them through `scratch(name, value)` would restyle every element.
    Object.assign(this.cy.scratch(), { painter, picture: this.picture });
    this.cy.forceRender();
  }

  draw(scene: Scene, painter: Painter, bounds: Box): void {
    [this.scene, this.bounds] = [scene, bounds];
    this.tellViewport();
    this.cy.batch(() => {
      this.cy.elements().remove();
      this.painted = this.cy.add(elementsOf(scene)).map((element) => ({
        element,
        row: element.data('row'),
        ownClasses: element.classes().join(' '),
        classes: '',
      }));
      this.paint(painter);
    });
  }

  /** Touches only the elements that change, as restyling is slow. */
  paint(painter: Painter): void {
    this.cy.batch(() => {
      for (const item of this.painted) {
        const { element } = item;
        const classes = painter.classesOf(item.row);
        if (classes !== item.classes) element.classes(`${item.ownClasses} ${(item.classes = classes)}`);
      }
    });
    this.painter = painter;
    this.repaint();
  }

  resize(): void {
    this.cy.resize();
  }

  /** Centres the box at this zoom, or shows its top if it is too tall. */
  centre({ left, top, right, bottom }: Box, zoom: number): void {
    const x = (this.cy.width() - (left + right) * zoom) / 2;
    const y = Math.max((this.cy.height() - (top + bottom) * zoom) / 2, PADDING);
    this.cy.stop().viewport({ zoom, pan: { x, y } });
  }

  zoomBy(factor: number, renderedPosition = { x: this.cy.width() / 2, y: this.cy.height() / 2 }): void {
    this.cy.stop().zoom({ level: this.cy.zoom() * factor, renderedPosition });
    this.keepInSight();
  }

  /** In pixels of the scene. */
  panBy(x: number, y: number): void {
    this.cy.stop().panBy({ x: x * this.cy.zoom(), y: y * this.cy.zoom() });
    this.keepInSight();
  }

  /** The wheel scrolls. With Ctrl or Cmd it zooms, which is also how a pinch on a touchpad arrives. */
  turnWheel(event: WheelEvent): void {
    const { deltaX, deltaY, offsetX: x, offsetY: y } = event;
    const before = { ...this.cy.pan(), zoom: this.cy.zoom() };
    if (event.ctrlKey || event.metaKey) {
      this.zoomBy(wheelZoom(event), { x, y });
    } else this.panBy(-deltaX / before.zoom, -deltaY / before.zoom);
    const after = this.cy.pan();
    if (Math.hypot(after.x - before.x, after.y - before.y) > 0.5 || before.zoom !== this.cy.zoom())
      this.events.onmove();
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
