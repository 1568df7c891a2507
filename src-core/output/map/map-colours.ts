import { scaleLinear } from 'd3-scale';
import type { SiteRanks } from '../../analyse/sites/site-ranks';
import { formatCompact, formatCount } from '../../base/words/numbers';
import { mix, PRINT_PALETTE } from '../figure/palette';

export interface MapPalette {
  readonly surface: string;
  readonly sea: string;
  readonly land: string;
  readonly coast: string;
  readonly border: string;
  readonly graticule: string;
  readonly text: string;
  readonly muted: string;
  readonly chosen: string;
  /** The fill of a chosen site in a plan. */
  readonly planned: string;
  /** The hatching and the border of the sites that are already protected, and their fill in a plan. */
  readonly reserve: string;
  readonly reserveFill: string;
  readonly excluded: string;
  readonly selected: string;
  /** The colours from low to high. Their lightness changes one way, so they read without colour vision and in grey. */
  readonly ramp: readonly string[];
  /** The same in quiet tones, to lie behind a plan. */
  readonly greyRamp: readonly string[];
}

export const LIGHT_MAP: MapPalette = {
  surface: PRINT_PALETTE.surface,
  text: PRINT_PALETTE.text,
  muted: PRINT_PALETTE.muted,
  sea: '#e6eff3',
  land: '#fafaf7',
  coast: '#72888f',
  border: '#666f72',
  graticule: '#d3dee2',
  chosen: PRINT_PALETTE.kept,
  planned: '#45b3a7',
  reserve: '#2f3a40',
  reserveFill: '#c9b8e0',
  excluded: '#d5dadb',
  selected: PRINT_PALETTE.highlight,
  ramp: ['#fcf0c8', '#f9cf8b', '#f2a270', '#dd7370', '#ad4f7c', '#6c3a78'],
  greyRamp: ['#f1eee5', '#b9b2a2'],
};

export const DARK_MAP: MapPalette = {
  surface: '#111719',
  text: '#f2f7f7',
  muted: '#9aabae',
  sea: '#10181d',
  land: '#222a2c',
  coast: '#62767d',
  border: '#77868a',
  graticule: '#263238',
  chosen: '#45cbbd',
  planned: '#1f8f85',
  reserve: '#e0dcea',
  reserveFill: '#63548a',
  excluded: '#394346',
  selected: '#8ea2ff',
  ramp: ['#3b3158', '#69407a', '#a24f7e', '#d46e70', '#eea172', '#f8dc9c'],
  greyRamp: ['#313535', '#6b6860'],
};

export interface ColourScale {
  /** Class c runs from `breaks[c]` up to, not including, `breaks[c + 1]`. The last includes its end. */
  readonly breaks: readonly number[];
  /** `at` counts classes from the low end. A class of one whole number has it in its middle. */
  readonly labels: readonly { readonly text: string; readonly at: number }[];
  /** The class of each site, or `NO_CLASS`. */
  readonly classOf: Uint8Array;
  /** Without this the strongest colour goes to the highest class. */
  readonly ramp?: 'reversed' | 'grey';
}

export const NO_CLASS = 255;

const MOST_CLASSES = 8;

/** 1, 2, 5, 10 and so on, down from the first that is at least `high`. */
function roundSteps(high: number, low: number): number[] {
  const power = Math.ceil(Math.log10(high));
  const steps = [0, 1, 2, 3].flatMap((down) =>
    [10, 5, 2].map((digit) => Number(`${digit}e${power - down - 1}`)),
  );
  const first = steps.filter((step) => step >= high).length - 1;
  return [...steps.slice(first, first + MOST_CLASSES - 1).filter((step) => step > low), 0].reverse();
}

/** Equal steps, unless most sites would then share the lowest class, as they do for endemism. */
function breaksOf(sorted: Float64Array, isWhole: boolean): number[] {
  const low = sorted[0];
  const high = sorted[sorted.length - 1];
  const median = sorted[sorted.length >> 1];
  if (median - low < (high - low) / 10 && low < high / 20)
    return roundSteps(high, isWhole ? Math.max(low, 1) : low);
  for (let count = MOST_CLASSES; ; count--) {
    const ticks = scaleLinear().domain([low, high]).nice(count).ticks(count);
    if (count === 2 || (ticks.length <= MOST_CLASSES + 1 && (!isWhole || ticks.every(Number.isInteger))))
      return ticks;
  }
}

export function colourScale(values: ArrayLike<number>): ColourScale {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  const low = sorted[0] ?? 0;
  const high = sorted.at(-1) ?? 0;
  const isWhole = sorted.every(Number.isInteger);
  const isByValue = high === low || (isWhole && high - low < MOST_CLASSES);
  const breaks = isByValue
    ? Array.from({ length: Math.round(high - low) + 2 }, (_, i) => low + i)
    : breaksOf(sorted, isWhole);
  const labels = breaks.map((value, i) => ({ text: formatCompact(value), at: isByValue ? i + 0.5 : i }));
  const inner = breaks.slice(1, -1);
  const classOf = Uint8Array.from(values, (value) => inner.filter((limit) => value >= limit).length);
  return { breaks, labels: isByValue ? labels.slice(0, -1) : labels, classOf };
}

/** Classes for the first 10, 20, 50 and so on of the ranks. Sites with no rank, or that would add nothing, have no class. */
export function rankScale({ rank, lastUseful }: SiteRanks): ColourScale {
  const last = Math.max(1, lastUseful);
  const steps = roundSteps(last, 1).filter((step) => step > 1 && step < last);
  const ends = [...steps.slice(2 - MOST_CLASSES), last];
  const labels = [1, ...ends].map((value, at) => ({
    text: value < 10_000 ? formatCount(value) : formatCompact(value),
    at,
  }));
  const classOf = Uint8Array.from(rank, (place) =>
    place === undefined || place > lastUseful ? NO_CLASS : ends.findIndex((end) => place <= end),
  );
  return { breaks: [1, ...ends.map((end) => end + 1)], labels, classOf, ramp: 'reversed' };
}

/** The colour of each class. */
export function classColours({ breaks, ramp }: ColourScale, palette: MapPalette): string[] {
  const stops = ramp === 'grey' ? palette.greyRamp : palette.ramp;
  const along = scaleLinear([...stops.keys()], stops);
  const last = breaks.length - 2;
  const colours = breaks.slice(1).map((_, i) => along((last === 0 ? 0.4 : i / last) * (stops.length - 1)));
  return ramp === 'reversed' ? colours.reverse() : colours;
}

/** The colour of a site that has no class, or that is dimmed. */
export const blankColour = ({ land, excluded }: MapPalette): string => mix(land, excluded, 0.45);
