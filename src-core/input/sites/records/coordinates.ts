import { toNumber } from '../../../base/arithmetic/numeral';
import { wrapLongitude } from '../../../base/geography/antimeridian';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { toAmount, type DecimalMark } from '../../tables/amounts';
import { nameOfColumn, type Body } from '../../tables/body';
import { cleanCell, headingOf, textOf, type Cell, type Row } from '../../tables/sheet';
import { markOf } from './amounts';
import { fitsDegrees, type SiteGeometry } from './geometry';
import { rankOf } from './headings';
import { Tally } from './tally';

const PART = String.raw`(\d{1,3}(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  `^([-−NSEW]?) ?${PART}(?:(?: ?[°ºd:] ?| )${PART}(?:(?: ?['’′m:] ?| )${PART})?)? ?[°º'’′"”″]{0,2} ?([NSEW]?)$`,
  'i',
);

/** A decimal, or degrees, minutes and seconds with a sign or a hemisphere; otherwise NaN. */
function toCoordinate(cell: Cell | undefined, hemispheres: RegExp, mark?: DecimalMark): number {
  if (typeof cell !== 'string') return cell ?? NaN;
  if (mark !== ',' && /^-?\d+(?:\.\d+)?$/.test(cell)) return Number(cell);
  const text = cleanCell(cell).replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  const amount = /[^\d\s.,'’+\-−e]|e$|^e/i.test(text) ? undefined : toAmount(text, mark);
  if (amount !== undefined) return toNumber(amount);
  const match = SEXAGESIMAL.exec(text);
  if (match === null) return NaN;
  const [degrees, minutes, seconds] = match.slice(2, 5).map((part = '0') => Number(part.replace(',', '.')));
  const side = match[1] + match[5];
  // Rounding makes 60 of 59.6.
  if (minutes > 60 || seconds > 60 || !hemispheres.test(side)) return NaN;
  return (/[-−SW]/i.test(side) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** The coordinates of rows, gathered first and judged together. One that cannot be used is NaN. */
export class Coordinates {
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly notices: Notice[] = [];
  private readonly lines: number[] = [];
  private readonly areNamedDegrees: boolean;
  private readonly mark: DecimalMark | undefined;

  constructor(
    private readonly body: Body,
    private readonly columns: readonly [x: number, y: number],
  ) {
    const [x, y] = columns.map((column) => body.headings[column] ?? '');
    this.areNamedDegrees = rankOf(x, 'x') === 0 && rankOf(y, 'y') === 0;
    // Degrees have no thousands, so 144,065 is a decimal.
    this.mark = this.areNamedDegrees ? undefined : markOf(body, columns, this.notices);
  }

  add({ line, cells }: Row, [x, y] = this.columns): void {
    this.x.push(toCoordinate(cells[x], /^(?:[-−]?W?|E)$/i, this.mark));
    this.y.push(toCoordinate(cells[y], /^(?:[-−]?S?|N)$/i, this.mark));
    this.lines.push(line);
  }

  private guessDegrees(): boolean {
    const { x, y, body, columns } = this;
    let known = 0;
    let fitting = 0;
    let swapped = 0;
    let whole = 0;
    for (let i = 0; i < x.length; i++) {
      if (!Number.isFinite(x[i] + y[i])) continue;
      known++;
      if (fitsDegrees(x[i], y[i]) && (this.areNamedDegrees || x[i] <= 180)) fitting++;
      else if (fitsDegrees(y[i], x[i])) swapped++;
      if (Number.isInteger(x[i]) && Number.isInteger(y[i])) whole++;
    }
    const [xName, yName] = columns.map((column) => nameOfColumn(body, column));
    if (this.areNamedDegrees && swapped > known / 2) {
      throw new InputError({
        code: 'swapped-coordinates',
        problem: `Most values of ${yName} are beyond 90, so they are not latitudes.`,
        remedy: `Exchange the headings ${xName} and ${yName}.`,
      });
    }
    const isDegrees = this.areNamedDegrees ? fitting >= known / 2 : fitting >= 0.99 * known && whole < known;
    const message = isDegrees
      ? `${xName} and ${yName} are taken as longitude and latitude, since they are in that range.`
      : `${xName} and ${yName} are beyond the range of degrees, so they are taken as plain x and y.`;
    if (isDegrees !== this.areNamedDegrees) this.notices.push({ code: 'coordinate-units', message });
    return isDegrees;
  }

  /** "Latitude (S)" above numbers with no sign means south. */
  private applyHemispheres(): void {
    [this.x, this.y].forEach((values, axis) => {
      const column = this.columns[axis];
      if (!headingOf(this.body.headings[column] ?? '').endsWith([' w', ' s'][axis])) return;
      if (this.body.rows.some((row) => /[-−NSEW]/i.test(textOf(row, column)))) return;
      values.forEach((value, i) => (values[i] = -Math.abs(value)));
      const message = `${nameOfColumn(this.body, column)} is read as degrees ${['west', 'south'][axis]}.`;
      this.notices.push({ code: 'hemisphere', message });
    });
  }

  /** Says whether they are degrees, and counts those that cannot be used under `outcome`. */
  settle(degrees: boolean | undefined, outcome: string): boolean {
    const { x, y, lines } = this;
    this.applyHemispheres();
    const isDegrees = degrees ?? this.guessDegrees();
    const bad = new Tally('bad-coordinates', `${outcome}, for missing or impossible coordinates`);
    const zero = new Tally(
      'zero-coordinates',
      `${outcome}, since 0°, 0° usually stands for an unknown place`,
    );
    for (let i = 0; i < x.length; i++) {
      const isBad = !Number.isFinite(x[i] + y[i]) || (isDegrees && !fitsDegrees(x[i], y[i]));
      const tally = isBad ? bad : isDegrees && x[i] === 0 && y[i] === 0 ? zero : undefined;
      tally?.add(lines[i]);
      if (tally !== undefined) x[i] = y[i] = NaN;
      else if (isDegrees && x[i] > 180) x[i] -= 360;
    }
    this.notices.push(...bad.notices, ...zero.notices);
    return isDegrees;
  }

  /** Each site at the mean of its rows. `siteOf` is by row, in the order that they were added. */
  meansBy(siteOf: readonly number[], siteCount: number, isDegrees: boolean): (SiteGeometry | undefined)[] {
    const sums = new Array<{ x: number; y: number; dx: number; dy: number; count: number } | undefined>(
      siteCount,
    );
    siteOf.forEach((site, i) => {
      if (Number.isNaN(this.x[i])) return;
      const sum = (sums[site] ??= { x: this.x[i], y: this.y[i], dx: 0, dy: 0, count: 0 });
      const dx = this.x[i] - sum.x;
      // The short way round, for a site on both sides of 180°.
      sum.dx += isDegrees ? dx - 360 * Math.round(dx / 360) : dx;
      sum.dy += this.y[i] - sum.y;
      sum.count++;
    });
    return Array.from(sums, (sum) => {
      if (sum === undefined) return undefined;
      const x = sum.x + sum.dx / sum.count;
      return { point: [isDegrees ? wrapLongitude(x) : x, sum.y + sum.dy / sum.count] };
    });
  }
}
