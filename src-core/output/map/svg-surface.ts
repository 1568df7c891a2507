import { markup, type Markup } from '../figure/markup';
import type { TextShape } from '../figure/shapes';
import { shapesSvg } from '../figure/shapes-svg';
import type { Path } from './paths';
import type { Ink, Surface } from './surface';

/** A path holds this many shapes: enough to keep the file small, and few enough for a PDF viewer to fill quickly. */
const SHAPES_IN_A_PATH = 500;

const tenths = (value: number): number => Math.round(value * 10);

/** Steps between rounded points are short to write, and add up without drift. */
function pathData(path: Path, isRing: boolean): string {
  const steps = path.slice(2).map((value, i) => (tenths(value) - tenths(path[i])) / 10);
  const line = steps.join(' ').replace(/ -/g, '-').replace(/\b0\./g, '.');
  return `M${tenths(path[0]) / 10} ${tenths(path[1]) / 10}${line && `l${line}`}${isRing ? 'z' : ''}`;
}

/** Shapes of one ink share a path, unless they have holes. */
export class SvgSurface implements Surface {
  private readonly elements: Markup[] = [];
  private ink: Ink = {};
  private data: string[] = [];

  use(ink: Ink): void {
    this.flush();
    this.ink = ink;
  }

  paths(paths: readonly Path[], areRings: boolean): void {
    const mayHaveHoles = areRings && (paths.length > 1 || paths[0]?.length > 14);
    if (mayHaveHoles || this.data.length >= SHAPES_IN_A_PATH) this.flush();
    for (const path of paths) this.data.push(pathData(path, areRings));
    if (mayHaveHoles) this.flush(true);
  }

  circle(x: number, y: number, radius: number): void {
    if (this.data.length >= SHAPES_IN_A_PATH) this.flush();
    const r = tenths(radius) / 10;
    const half = (across: number): string => `a${r} ${r} 0 1 0 ${across} 0`;
    this.data.push(`M${tenths(x - r) / 10} ${tenths(y) / 10}${half(2 * r)}${half(-2 * r)}`);
  }

  speck(left: number, top: number, right: number, bottom: number): void {
    if (this.data.length >= SHAPES_IN_A_PATH) this.flush();
    const width = tenths(right) - tenths(left);
    const height = tenths(bottom) - tenths(top);
    this.data.push(`M${tenths(left) / 10} ${tenths(top) / 10}h${width / 10}v${height / 10}h${-width / 10}z`);
  }

  text(text: TextShape): void {
    this.flush();
    this.elements.push(shapesSvg([text]));
  }

  finish(): Markup[] {
    this.flush();
    return this.elements;
  }

  private flush(isEvenOdd = false): void {
    if (this.data.length === 0) return;
    const { fill = 'none', stroke, width = 1, opacity } = this.ink;
    const style = [
      isEvenOdd && markup` fill-rule="evenodd"`,
      stroke !== undefined && markup` stroke="${stroke}" stroke-width="${width}"`,
      opacity !== undefined && markup` stroke-opacity="${opacity}"`,
    ];
    this.elements.push(markup`<path fill="${fill}"${style} d="${this.data.join('')}"/>\n`);
    this.data = [];
  }
}
