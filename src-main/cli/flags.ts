import { Option } from 'commander';
import type { Numeral } from '../../src-core/base/arithmetic/numeral';
import { DEFAULT_TIME_LIMIT } from '../../src-core/base/clock';
import { listOf } from '../../src-core/base/words/words';
import { MISSING_LENGTH_RULES, type MissingLengthRule } from '../../src-core/model/completion';
import { DEFAULT_MEASURE, MEASURE_NAMES, MEASURES, type Measure } from '../../src-core/model/measures';
import type { MissingCosts } from '../../src-core/model/missing-costs';
import type { Budget } from '../../src-core/model/problem';
import { METHODS, type Method } from '../../src-core/model/solution';
import { FIELD_KEYS } from '../../src-core/model/species-fields';
import {
  BRANCH_STYLES,
  MINOR_EDGE_FILTERS,
  type ViewOptions,
} from '../../src-core/output/layout/view-options';
import { LIST_FLAGS, SET_FLAGS, type FieldFlags } from './field-flags';
import {
  amount,
  assignments,
  costChoice,
  numeral,
  once,
  repeated,
  seconds,
  upTo,
  wholeNumber,
  type Assignment,
} from './values';

/** A flag that was not given is absent, so that a project's own setting shows through. */
export interface Flags extends Partial<ViewOptions>, FieldFlags {
  readonly network?: number;
  readonly missingLengths?: MissingLengthRule;
  readonly outgroup?: readonly string[];
  readonly setLength?: readonly Assignment<number>[];
  readonly setProbability?: readonly Assignment<number>[];

  readonly measure?: Measure;
  readonly species?: string;
  readonly sheet?: string;
  readonly column?: readonly Assignment<string>[];
  readonly decimal?: 'point' | 'comma';
  readonly missingCosts?: MissingCosts;

  readonly k?: number;
  readonly budget?: Numeral;
  readonly goal?: number;
  readonly spend?: Budget['kind'];

  readonly method?: Method;
  readonly exact?: boolean;
  readonly timeLimit?: number;

  readonly edges?: boolean;
  readonly taxa?: readonly string[];
  readonly taxaFile?: string;
  readonly selection?: readonly string[];
  readonly allNetworks?: boolean;
  readonly target?: Numeral;
  readonly out?: string;
  readonly json?: boolean;
}

export function flag<Value>(
  syntax: string,
  help: string,
  values?: readonly string[] | ((text: string, earlier: Value) => Value),
): Option {
  const option = new Option(syntax, help);
  if (values === undefined) return option;
  return typeof values === 'function' ? option.argParser(values) : option.choices(values);
}

const byEdge = assignments(wholeNumber(1));
const byName = assignments(String);

export const NETWORK = [
  flag('--network <I>', 'which network of the file, from 1', wholeNumber(1)),
  flag('--missing-lengths <rule>', 'how missing branch lengths are filled', MISSING_LENGTH_RULES),
  flag('--outgroup <A,B>', 'root the network on these species', repeated),
  flag('--set-length <EDGE=VALUE>', 'change a length; "inspect --edges" numbers the edges', byEdge),
  flag('--set-probability <EDGE=VALUE>', 'change an inheritance probability', byEdge),
];

export const SPECIES = [
  flag(
    '--measure <measure>',
    MEASURES.map((one) => MEASURE_NAMES[one] + (one === DEFAULT_MEASURE ? ' (the default)' : '')).join(
      ' or ',
    ),
    MEASURES,
  ),
  flag('--species <TABLE>', `${listOf(FIELD_KEYS)} of each species: CSV, TSV or xlsx`, once),
  flag('--sheet <NAME>', "the table's sheet, by name or number"),
  flag(
    '--column <FIELD=HEADING>',
    `the column of name, ${FIELD_KEYS.join(', ')} or extinction (1 - baseline): a heading, a number or none`,
    byName,
  ),
  flag('--decimal <mark>', "the decimal mark of the table's costs", ['point', 'comma']),
  flag(
    '--missing-costs <choice>',
    'for species with no cost, when money is spent: exclude, median or an amount',
    costChoice,
  ),
  ...LIST_FLAGS.map(({ word, help }) => flag(`--${word} <A,B>`, help, repeated)),
  ...SET_FLAGS.map(({ field, help }) => flag(`--set-${field} <NAME=VALUE>`, help, byName)),
];

export const BUDGET = [
  flag('-k <N>', 'choose at most N species, whatever they cost', wholeNumber(0)).conflicts('budget'),
  flag('--budget <B>', 'spend at most B', amount),
];

export const SPEND = flag(
  '--spend <kind>',
  'count species or spend money (the default where species have costs)',
  ['count', 'money'],
).conflicts(['k', 'budget']);

export const GOAL = [
  flag(
    '--goal <PERCENT>',
    'find the least budget that keeps this share of all diversity',
    upTo(100),
  ).conflicts(['k', 'budget']),
  SPEND,
];

export const SEARCH = [
  flag('--method <method>', 'how to search (default: auto)', METHODS),
  flag('--exact', 'make every comparison in rational arithmetic'),
  flag(
    '--time-limit <SECONDS>',
    `when to settle for a bound, or "none" (default: ${DEFAULT_TIME_LIMIT})`,
    seconds,
  ),
];

export const TAXA = [
  flag('--taxa <A,B>', 'the species to score', repeated),
  flag('--taxa-file <FILE>', 'the same from a text file, one name a line', once),
];

export const SELECTION = flag('--selection <A,B>', 'a set of your own to compare with the optimum', repeated);

export const DECISION = [
  flag('--target <D>', 'the score to reach, such as 6.6 or 33/5', numeral).makeOptionMandatory(),
  flag(
    '--method <method>',
    'how to search (default: auto)',
    METHODS.filter((method) => method !== 'greedy'),
  ),
  flag('--exact', 'has no effect: a decision is always exact'),
  flag('--time-limit <SECONDS>', 'when to give up (default: none)', seconds),
];

export const VIEW = [
  flag('--branches <style>', 'how the figure draws branches', BRANCH_STYLES),
  flag('--minor-edges <filter>', 'which minor edges it draws', MINOR_EDGE_FILTERS),
  flag('--min-probability <P>', 'leave out minor edges less probable than this', upTo(1)),
];

export const OUT = flag('--out <OUT>', 'a file to write, in place of standard output');

export const SUBSET_PRODUCT = [
  flag('--values <V,V>', 'whole numbers, each 2 or more').makeOptionMandatory(),
  flag('--product <M>', 'what k of them should multiply to').makeOptionMandatory(),
  flag('-k <N>', 'how many of them to take', wholeNumber(0)).makeOptionMandatory(),
];

export const EXACT_COVER = [
  flag('--sets <SETS>', 'sets of three elements, such as "a,b,c; d,e,f; a,d,e"').makeOptionMandatory(),
  flag('--elements <A,B>', 'the elements to cover (default: those in the sets)'),
];

export const SIMULATION = [
  flag('--species <N>', 'how many species', wholeNumber(0)).makeOptionMandatory(),
  flag('--reticulations <R>', 'how many reticulations', wholeNumber(0)).default(0),
  flag('--seed <S>', 'the same seed gives the same network', wholeNumber(0)).default(1),
  flag('--locality <L>', 'keep donors within L lineages, which gives many small blobs', wholeNumber(0)),
  flag('--table <OUT>', 'also write a species table of simulated costs and survival'),
];
