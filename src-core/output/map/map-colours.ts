import { scaleLinear } from 'd3-scale';
import { formatCompact } from '../../base/words/numbers';
import { PRINT_PALETTE } from '../figure/palette';

/** What a map can be coloured by. Each is a key of `SiteScores`. */
export const COLOURINGS = {
  richness: { short: 'Richness', name: 'Species richness' },
  diversity: { short: 'Diversity', name: 'Phylogenetic diversity' },
  endemism: { short: 'Endemism', name: 'Phylogenetic endemism' },
} as const;
export type Colouring = keyof typeof COLOURINGS;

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
  readonly excluded: string;
  readonly selected: string;
  /** The colours from low to high. Their lightness changes one way, so they read without colour vision and in grey. */
  readonly ramp: readonly string[];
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
  excluded: '#d5dadb',
  selected: '#1558d6',
  ramp: ['#fcf0c8', '#f9cf8b', '#f2a270', '#dd7370', '#ad4f7c', '#6c3a78'],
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
  excluded: '#394346',
  selected: '#8fbcff',
  ramp: ['#3b3158', '#69407a', '#a24f7e', '#d46e70', '#eea172', '#f8dc9c'],
};

export interface ColourScale {
  /** Class c runs from `breaks[c]` up to, not including, `breaks[c + 1]`. The last includes its end. */
  readonly breaks: readonly number[];
  /** `at` counts classes from the low end. A class of one whole number has it in its middle. */
  readonly labels: readonly { readonly text: string; readonly at: number }[];
  /** The class of each site. */
  readonly classOf: Uint8Array;
}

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
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];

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

/** The colour of each class. */
export function classColours({ breaks }: ColourScale, { ramp }: MapPalette): string[] {
  const along = scaleLinear([...ramp.keys()], ramp);
  const last = breaks.length - 2;
  return breaks.slice(1).map((_, i) => along((last === 0 ? 0.4 : i / last) * (ramp.length - 1)));
}
