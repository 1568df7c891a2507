/** The share of the way from one whole number of sites to the next over which a corner is rounded. */
const CORNER = 0.1;

/**
 * A species whose sites all have the same rate can only have a hazard that is a whole multiple of it. Between those
 * multiples, 1 - e^-u may be lowered to its chords. The corners are rounded off, so that the result is smooth as
 * well as concave, and it still equals 1 - e^-u at every multiple.
 */
export class WholeSiteCurve {
  /** The value and the slope at the hazard that `moveTo` was last given. */
  value = 0;
  slope = 0;
  /** The slopes in the first step, for each site: at its start, along its chord, and at its end. */
  private readonly first: number;
  private readonly chord: number;
  private readonly last: number;
  /** The width of the rounding at the start of a step. It gains what the rounding at the end loses. */
  private readonly opening: number;
  /** The chance of being lost with each whole number of sites. */
  private readonly lostWith: Float64Array;

  constructor(
    private readonly rate: number,
    siteCount: number,
  ) {
    this.first = rate;
    this.chord = -Math.expm1(-rate);
    this.last = rate * Math.exp(-rate);
    this.opening = (CORNER * (this.chord - this.last)) / (this.first - this.chord);
    this.lostWith = Float64Array.from({ length: siteCount + 1 }, (_, count) => Math.exp(-count * rate));
  }

  moveTo(hazard: number): void {
    const { first, chord, last, opening, rate, lostWith } = this;
    const sites = hazard / rate;
    const whole = Math.min(Math.floor(sites), lostWith.length - 1);
    const part = sites - whole;
    let rise = chord * part + ((first - chord) * opening) / 2;
    let slope = chord;
    if (part < opening) {
      slope = first - ((first - chord) * part) / opening;
      rise = (part * (first + slope)) / 2;
    } else if (part > 1 - CORNER) {
      slope = last + ((chord - last) * (1 - part)) / CORNER;
      rise = chord - ((1 - part) * (last + slope)) / 2;
    }
    this.value = 1 - lostWith[whole] * (1 - rise);
    this.slope = (lostWith[whole] * slope) / rate;
  }
}
