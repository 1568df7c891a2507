import { scaleLinear } from 'd3-scale';
import type { Category } from '../../model/red-list';

export interface Palette {
  readonly surface: string;
  readonly text: string;
  readonly muted: string;
  readonly kept: string;
  readonly lost: string;
  /** The colour of minor edges in a circle, where dashes alone would be lost among thousands of branches. */
  readonly chord: string;
  /** The background of a selected name. */
  readonly selection: string;
  readonly warning: string;
  /** The colour of the branches of what is selected. */
  readonly highlight: string;
  /** The colour of what is lost, where that is stressed. */
  readonly alarm: string;
  /** Whether what is lost is drawn boldly and what is kept quietly, and not the other way round. */
  readonly stressesLoss?: boolean;
}

/** The colours for paper, whatever the theme of the window. */
export const PRINT_PALETTE: Palette = {
  surface: '#ffffff',
  text: '#172325',
  muted: '#56676a',
  kept: '#0b7570',
  lost: '#97a3a5',
  chord: '#a8327f',
  selection: '#cad3f9',
  warning: '#8a5a00',
  highlight: '#2447e6',
  alarm: '#b3261e',
};

export const FULL_SHADE = 10;
export const SHADES = Array.from({ length: FULL_SHADE + 1 }, (_, shade) => shade);

/** The share kept of an edge, in tenths. Only an edge that is wholly lost has shade 0. */
export function shadeOf(gamma: number): number {
  return gamma > 0 ? Math.max(1, Math.round(gamma * FULL_SHADE)) : 0;
}

export function mix(from: string, to: string, share: number): string {
  return scaleLinear([from, to])(share);
}

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  /** The lengths of a dash and a gap. A line without them is solid. */
  readonly dashes?: readonly number[];
}

/** Lightness and width both follow the share, so it reads without colour vision and in a photocopy. */
export function strokeOf(shade: number, palette: Palette): Stroke {
  const share = shade / FULL_SHADE;
  if (palette.stressesLoss) {
    if (shade === 0) return { colour: palette.alarm, width: 3.1 };
    return { colour: mix(palette.surface, palette.kept, 0.3 + 0.35 * share), width: 1.2 + 0.6 * share };
  }
  if (shade === 0) return { colour: palette.lost, width: 1 };
  return { colour: mix(palette.surface, palette.kept, 0.5 + 0.5 * share), width: 1.8 + 1.3 * share };
}

/** Dashes are thinner than branches, and darker, so that an improbable edge does not fade away. */
export function arrowStrokeOf(shade: number, palette: Palette): Stroke {
  if (shade === 0) return { colour: mix(palette.lost, palette.muted, 0.55), width: 1.1 };
  const share = shade / FULL_SHADE;
  return { colour: mix(palette.surface, palette.kept, 0.72 + 0.28 * share), width: 1.4 + 0.8 * share };
}

/** A branch whose length the file does not give. */
export const missingStroke = ({ warning }: Palette): Stroke => ({
  colour: warning,
  width: 2,
  dashes: [1.5, 4],
});

/** A Red List category as a coloured, lettered mark. The letters tell them apart without colour vision. */
export interface CategoryMark {
  readonly letters: string;
  readonly fill: string;
  /** The colour of the letters. */
  readonly ink: string;
}

const DARK = '#172325';
const LIGHT = '#ffffff';

/** The colours that the IUCN gives its categories, in both themes. */
export const CATEGORY_MARKS: Record<Category, CategoryMark> = {
  EX: { letters: 'EX', fill: '#000000', ink: LIGHT },
  EW: { letters: 'EW', fill: '#542344', ink: LIGHT },
  RE: { letters: 'RE', fill: '#9b4f96', ink: LIGHT },
  CR: { letters: 'CR', fill: '#d81e05', ink: LIGHT },
  EN: { letters: 'EN', fill: '#fc7f3f', ink: DARK },
  VU: { letters: 'VU', fill: '#f9e814', ink: DARK },
  NT: { letters: 'NT', fill: '#cce226', ink: DARK },
  'LR/cd': { letters: 'cd', fill: '#cce226', ink: DARK },
  LC: { letters: 'LC', fill: '#60c659', ink: DARK },
  DD: { letters: 'DD', fill: '#d1d1c6', ink: DARK },
  NE: { letters: 'NE', fill: '#eeeeea', ink: DARK },
  NA: { letters: 'NA', fill: '#c1b5a5', ink: DARK },
};
