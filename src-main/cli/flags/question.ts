import { DEFAULT_TIME_LIMIT } from '../../../src-core/base/clock';
import { METHODS } from '../../../src-core/model/solution';
import { GOAL_WHOLES } from '../../../src-core/model/study';
import { flag } from './flag';
import { amount, goal, numeral, once, repeated, seconds, wholeNumber } from './values';

export const BUDGET = [
  flag('-k <N>', 'choose at most N species or sites, whatever they cost', wholeNumber(0)).conflicts('budget'),
  flag('--budget <B>', 'spend at most B', amount),
];

export const SPEND = flag('--spend <kind>', 'count, or spend money (the default where there are costs)', [
  'count',
  'money',
]).conflicts(['k', 'budget']);

export const GOAL = [
  flag(
    '--goal <PERCENT>',
    'find the least budget that reaches this share or, with "targets", meets every range target',
    goal,
  ).conflicts(['k', 'budget']),
  flag(
    '--goal-of <whole>',
    'whether the goal is a share of the expected loss, averted, or of all diversity, kept (default: diversity)',
    GOAL_WHOLES,
  ).conflicts(['k', 'budget']),
  SPEND,
];

export const TIME_LIMIT = flag(
  '--time-limit <SECONDS>',
  `when to settle for a bound, or "none" (default: ${DEFAULT_TIME_LIMIT})`,
  seconds,
);

export const SEARCH = [
  flag('--method <method>', 'how to search (default: auto)', METHODS),
  flag('--exact', 'make every comparison in rational arithmetic'),
  TIME_LIMIT,
];

export const SET = [
  flag('--taxa <A,B>', 'the species to score', repeated),
  flag('--taxa-file <FILE>', 'the same from a text file, one name a line', once),
  flag('--chosen <S1,S2>', 'the sites to score', repeated).conflicts(['taxa', 'taxaFile']),
];

export const SELECTION = flag('--selection <A,B>', 'a set of your own to compare with the optimum', repeated);

export const ALL_MEASURES_FLAG = flag(
  '--all-measures',
  'show how far the set falls below the best under each measure',
);

const SEED = flag('--seed <S>', 'the same seed gives the same draws (default: 1)', wholeNumber(0));

export const CHECKS = [
  flag('--all-networks', 'solve every network of the file, and count how often each species is chosen'),
  flag('--all-tables', 'show which species stay chosen under all four Red List tables'),
  ALL_MEASURES_FLAG,
  flag('--all-length-rules', 'say whether the three rules for missing lengths choose alike'),
  flag(
    '--resample <N>',
    'resample the gene trees N times, and count how often each species is chosen',
    wholeNumber(1),
  ),
  SEED,
];

export const RANKING = [
  flag('--all-networks', 'give medians and ranges over every network of the file'),
  flag('--draws <N>', 'the same over N draws of the chances from the EDGE2 curve', wholeNumber(1)),
  SEED,
];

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
