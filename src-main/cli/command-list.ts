import type { Option } from 'commander';
import { flag } from './flags/flag';
import type { Flags } from './flags/flags';
import { AS_CSV, OUT, REPORT, REPORT_OUT } from './flags/output';
import {
  ALL_MEASURES_FLAG,
  BUDGET,
  CHECKS,
  DECISION,
  GOAL,
  RANKING,
  SEARCH,
  SELECTION,
  SET,
  SPEND,
  TIME_LIMIT,
} from './flags/question';
import { CHOOSE, MEASURE, NETWORK, OCCURRENCES, SCOPE, SITES, SPECIES, TABLE } from './flags/study';
import type { Result } from './output';

type Action = (path: string, flags: Flags) => Promise<Result>;

interface FileCommand {
  readonly summary: string;
  readonly flags: readonly Option[];
  /** A command's code is loaded only when it runs, so that none waits for the libraries of another. */
  readonly load: () => Promise<Action>;
}

/** Occurrences are among these because --only-listed may follow them. */
const OF_SPECIES = [MEASURE, ...NETWORK, ...SCOPE, ...TABLE, ...SPECIES, ...OCCURRENCES];
const STUDY = [...OF_SPECIES, ...SITES, ...CHOOSE];

export const FILE_COMMANDS: Record<string, FileCommand> = {
  inspect: {
    summary: 'list the networks of a file, their structure and every assumption',
    flags: [flag('--edges', 'also list the edges of one network'), ...OF_SPECIES, ...SITES],
    load: async () => (await import('./commands/inspect')).inspect,
  },
  score: {
    summary: 'score a set of species or sites',
    flags: [
      ...SET,
      flag('--exact', 'give the exact score, up to 50,000 digits'),
      ALL_MEASURES_FLAG,
      TIME_LIMIT,
      ...STUDY,
    ],
    load: async () => (await import('./commands/score')).scoreSet,
  },
  solve: {
    summary: 'find the species or sites that keep the most diversity',
    flags: [...BUDGET, ...GOAL, SELECTION, ...CHECKS, ...SEARCH, ...STUDY],
    load: async () => (await import('./commands/solve')).solveFile,
  },
  decide: {
    summary: 'say, exactly, whether some set within the budget reaches a target',
    flags: [...BUDGET, ...DECISION, ...STUDY],
    load: async () => (await import('./commands/decide')).decideTarget,
  },
  curve: {
    summary: 'give the best score for each budget',
    flags: [SPEND, ...SEARCH, ...STUDY],
    load: async () => (await import('./commands/curve')).curveOf,
  },
  rank: {
    summary: 'rank the species by ED, ED2, EDGE2 and EDGE1',
    flags: [...RANKING, ...AS_CSV, ...OF_SPECIES],
    load: async () => (await import('./commands/rank')).rank,
  },
  sites: {
    summary: 'give the richness, score, phylogenetic endemism and rank of each site',
    flags: [
      flag('--spend <kind>', 'rank by gain, or by gain for the cost (the default where there are costs)', [
        'count',
        'money',
      ]),
      ...AS_CSV,
      ...OF_SPECIES,
      ...SITES,
    ],
    load: async () => (await import('./commands/sites')).describeSites,
  },
  report: {
    summary: 'solve, and write a report or a figure',
    flags: [REPORT_OUT, ...BUDGET, ...GOAL, SELECTION, ...SEARCH, ...REPORT, ...STUDY],
    load: async () => (await import('./commands/report')).report,
  },
  convert: {
    summary: 'write the completed network as extended Newick',
    flags: [OUT, ...NETWORK, ...SCOPE, ...TABLE, ...OCCURRENCES],
    load: async () => (await import('./commands/convert')).convert,
  },
  template: {
    summary: 'write a species table to fill in, as CSV',
    flags: [OUT, ...OF_SPECIES],
    load: async () => (await import('./commands/convert')).template,
  },
};
