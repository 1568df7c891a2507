import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { area, line } from 'd3-shape';
import type { ComparisonPoint } from '../../analyse/comparison-curves';
import { formatCompact, shareOf } from '../../base/words/numbers';
import type { Noun } from '../../model/candidate-kinds';
import type { Budget } from '../../model/problem';
import type { CurvePoint } from '../../solve/curve';
import type { Box, Point } from '../layout/geometry';

export interface CurveData {
  readonly kind: Budget['kind'];
  /** The points of the curve, from the least budget up. */
  readonly points: readonly CurvePoint[];
  readonly comparison: readonly ComparisonPoint[];
  /** What a count counts: species, unless this says sites. */
  readonly noun?: Noun;
  /** All diversity: the top of the chart. */
  readonly total: number;
  /** The score with nothing protected. If given, it is the foot of the chart, which then shows the loss averted. */
  readonly floor?: number;
}

interface Tick {
  readonly at: number;
  readonly text: string;
}

export interface CurveChart {
  /** From budget to pixels; `invert` goes back. */
  readonly x: ScaleLinear<number, number>;
  readonly place: (budget: number, score: number) => Point;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** SVG path data. `doubt` is the area between the best sets found and their upper bounds. A line without data is ''. */
  readonly paths: Record<'best' | 'underBest' | 'doubt' | 'greedy' | 'random' | 'list' | 'richest', string>;
}

const PIXELS_PER_TICK = 75;

/** The share of diversity kept against the budget, inside `plot`. */
export function curveChart({ kind, points, comparison, total, floor = 0 }: CurveData, plot: Box): CurveChart {
  const x = scaleLinear([0, points.at(-1)?.budget || 1], [plot.left, plot.right]);
  const y = scaleLinear([0, 1], [plot.bottom, plot.top]).clamp(true);
  const height = (score: number): number => y(shareOf(score - floor, total - floor));
  const across = ({ budget }: { budget: number }): number => x(budget);
  // A curve of every k can have five points to a pixel.
  const thinned = <T extends { budget: number }>(data: readonly T[]): T[] =>
    data.filter(
      (point, i) =>
        i === 0 || i === data.length - 1 || Math.floor(across(point)) > Math.floor(across(data[i - 1])),
    );
  const trace = <T extends { budget: number }>(data: readonly T[], score: (point: T) => number): string =>
    line<T>(across, (point) => height(score(point))).digits(1)(thinned(data)) ?? '';
  const traceIfGiven = (key: 'list' | 'richest'): string =>
    trace(
      comparison.filter((point) => point[key] !== undefined),
      (point) => point[key] ?? 0,
    );
  const between = (other: (point: CurvePoint) => number): string =>
    area<CurvePoint>(
      across,
      (point) => height(other(point)),
      ({ score }) => height(score),
    ).digits(1)(thinned(points)) ?? '';
  return {
    x,
    place: (budget, score) => ({ x: x(budget), y: height(score) }),
    xTicks: x
      .ticks(Math.max(2, (plot.right - plot.left) / PIXELS_PER_TICK))
      .filter((budget) => kind === 'money' || Number.isInteger(budget))
      .map((budget) => ({
        at: x(budget),
        text: formatCompact(budget),
      })),
    yTicks: (plot.bottom - plot.top < 140 ? [0, 50, 100] : [0, 25, 50, 75, 100]).map((percent) => ({
      at: y(percent / 100),
      text: `${percent}%`,
    })),
    paths: {
      best: trace(points, ({ score }) => score),
      underBest: between(() => 0),
      doubt: points.some(({ status }) => status === 'bounded') ? between(({ upperBound }) => upperBound) : '',
      greedy: trace(comparison, ({ greedy }) => greedy),
      random: trace(comparison, ({ random }) => random),
      list: traceIfGiven('list'),
      richest: traceIfGiven('richest'),
    },
  };
}
