import type { Numeral } from '../../../src-core/base/arithmetic/numeral';
import type { MissingLengthRule } from '../../../src-core/model/completion';
import type { AnyMeasure } from '../../../src-core/model/measures';
import type { MissingCosts } from '../../../src-core/model/missing-costs';
import type { Budget } from '../../../src-core/model/problem';
import type { RangeTarget } from '../../../src-core/model/range-target';
import type { RedListTable, Risk } from '../../../src-core/model/red-list';
import type { Layout } from '../../../src-core/model/site-layouts';
import type { Presence } from '../../../src-core/model/site-options';
import type { Method } from '../../../src-core/model/solution';
import type { Goal, ReportText } from '../../../src-core/model/study';
import type { FigureSize, ViewOptions } from '../../../src-core/output/layout/view-options';
import type { FieldFlags } from './field-flags';
import type { Assignment } from './values';

/** A flag that was not given is absent, so that a project's own setting shows through. */
export interface Flags extends Partial<Omit<ViewOptions, 'size'>>, ReportText, FieldFlags {
  readonly network?: number;
  readonly missingLengths?: MissingLengthRule;
  readonly outgroup?: readonly string[];
  readonly setLength?: readonly Assignment<number>[];
  readonly setProbability?: readonly Assignment<number>[];
  readonly calibrate?: readonly string[];
  readonly rootAge?: Numeral;
  readonly dropGenes?: readonly string[];
  readonly unit?: string;

  readonly names?: string;
  readonly match?: 'exact' | 'binomial';
  readonly severalTips?: 'all' | 'one';
  readonly drop?: readonly string[];
  readonly clade?: readonly string[];
  readonly onlyListed?: boolean;

  readonly measure?: AnyMeasure;
  readonly species?: string;
  readonly sheet?: string;
  readonly column?: readonly Assignment<string>[];
  readonly header?: number;
  readonly skipRow?: readonly number[];
  readonly category?: readonly Assignment<string>[];
  readonly decimal?: 'point' | 'comma';
  readonly missingCosts?: MissingCosts;
  readonly redList?: RedListTable | 'none';
  readonly unassessed?: Risk;

  readonly sites?: readonly string[];
  readonly siteTable?: string;
  readonly siteShapes?: string;
  /** A size, perhaps followed by "km". */
  readonly grid?: string;
  readonly mergeCells?: number;
  readonly missingValue?: number;
  readonly siteCosts?: string;
  readonly excludeArea?: string;
  readonly studyArea?: string;
  readonly layerCrs?: string;
  readonly costProperty?: string;
  readonly withProposed?: boolean;
  readonly group?: string;
  readonly presence?: Presence;
  readonly siteLayout?: Layout;
  readonly siteSheet?: string;
  readonly siteColumn?: readonly Assignment<string>[];
  readonly siteHeader?: number;
  readonly siteSkipColumn?: readonly string[];
  readonly siteSkipRow?: readonly number[];
  readonly siteFillDown?: 'yes' | 'no';
  readonly siteJoinAlike?: 'yes' | 'no';
  readonly siteUpperHeader?: 'yes' | 'no';
  readonly sitePresent?: readonly Assignment<string>[];
  readonly takeBack?: readonly string[];
  readonly shapeId?: string;
  readonly siteCrs?: string;
  readonly rangeTarget?: RangeTarget;
  readonly security?: Numeral;
  readonly reserves?: string;
  readonly keepSites?: readonly string[];
  readonly excludeSites?: readonly string[];
  readonly setSiteCost?: readonly Assignment<string>[];
  readonly missingSiteCosts?: MissingCosts;
  readonly choose?: 'species' | 'sites';

  readonly k?: number;
  readonly budget?: Numeral;
  readonly goal?: number | 'targets';
  readonly goalOf?: Goal['of'];
  readonly spend?: Budget['kind'];

  readonly method?: Method;
  readonly exact?: boolean;
  readonly timeLimit?: number;

  readonly selection?: readonly string[];
  readonly allNetworks?: boolean;
  readonly allTables?: boolean;
  readonly allMeasures?: boolean;
  readonly allLengthRules?: boolean;
  readonly resample?: number;
  readonly draws?: number;
  readonly seed?: number;

  readonly edges?: boolean;
  readonly taxa?: readonly string[];
  readonly taxaFile?: string;
  readonly chosen?: readonly string[];
  readonly target?: Numeral;

  readonly figureSize?: FigureSize;
  readonly mapColour?: ViewOptions['colouring'];
  readonly figure?: 'network' | 'map';
  readonly layer?: 'plan' | 'rank';
  readonly table?: 'species' | 'ranking';
  readonly out?: string;
  readonly csv?: boolean;
  readonly json?: boolean;
}

/** "--site-table" for `siteTable`. */
export function spelling(key: string): string {
  return key.length === 1 ? `-${key}` : `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The first of these flags that was given, as it is typed. */
export function firstGiven(flags: Flags, keys: readonly (keyof Flags)[]): string | undefined {
  const key = keys.find((one) => flags[one] !== undefined);
  return key && spelling(key);
}

/** The flags whose values are paths to read. */
export const PATH_FLAGS = [
  'species',
  'names',
  'sites',
  'siteTable',
  'siteShapes',
  'reserves',
  'siteCosts',
  'excludeArea',
  'studyArea',
  'calibrate',
] as const;

/** Every path that the flags read. */
export const inputPaths = (flags: Flags): string[] => PATH_FLAGS.flatMap((key) => flags[key] ?? []);
