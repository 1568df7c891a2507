import { BASELINE, textOfParts, type TextShape } from '../../../src-core/output/figure/shapes';
import type { Path } from '../../../src-core/output/map/paths';
import type { Ink, Surface } from '../../../src-core/output/map/surface';

/** Each shape is filled by itself: one path of thousands takes a canvas far longer. */
export class CanvasSurface implements Surface {
  private readonly context: CanvasRenderingContext2D;
  private readonly font: string;
  private readonly ratio = window.devicePixelRatio;
  private ink: Ink = {};

  /** Clears the canvas, and gives it this size in CSS pixels. */
  constructor(canvas: HTMLCanvasElement, { width, height }: { width: number; height: number }) {
    const { ratio } = this;
    canvas.width = Math.round(width * ratio);
    canvas.height = Math.round(height * ratio);
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.context.scale(ratio, ratio);
    this.context.lineJoin = 'round';
    this.font = getComputedStyle(canvas).fontFamily;
  }

  use(ink: Ink): void {
    const { context } = this;
    this.ink = ink;
    if (ink.fill !== undefined) context.fillStyle = ink.fill;
    if (ink.stroke !== undefined) context.strokeStyle = ink.stroke;
    context.lineWidth = ink.width ?? 1;
    context.globalAlpha = ink.opacity ?? 1;
  }

  paths(paths: readonly Path[], areRings: boolean): void {
    const { context } = this;
    context.beginPath();
    for (const path of paths) {
      context.moveTo(path[0], path[1]);
      for (let i = 2; i < path.length; i += 2) context.lineTo(path[i], path[i + 1]);
      // `closePath` takes time in proportion to all of the path so far.
      if (areRings) context.lineTo(path[0], path[1]);
    }
    this.paint();
  }

  circle(x: number, y: number, radius: number): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.paint();
  }

  /** Fills whole pixels of the screen, so that neighbours leave no seam. */
  speck(left: number, top: number, right: number, bottom: number): void {
    const { ratio } = this;
    const x = Math.round(left * ratio);
    const y = Math.round(top * ratio);
    const width = Math.round(right * ratio) - x || 1;
    const height = Math.round(bottom * ratio) - y || 1;
    this.context.fillRect(x / ratio, y / ratio, width / ratio, height / ratio);
  }

  text({ parts, x, y, colour, size, anchor, isBold }: TextShape): void {
    const { context } = this;
    this.use({ fill: colour });
    context.font = `${isBold ? 700 : 400} ${size}px ${this.font}`;
    context.textAlign = anchor === 'middle' ? 'center' : (anchor ?? 'start');
    context.fillText(textOfParts(parts), x, y + BASELINE * size);
  }

  private paint(): void {
    if (this.ink.fill !== undefined) this.context.fill('evenodd');
    if (this.ink.stroke !== undefined) this.context.stroke();
  }
}
