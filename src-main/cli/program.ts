import { Command, type Option } from 'commander';
import { version } from '../../package.json';
import {
  flag,
  BUDGET,
  GOAL,
  NETWORK,
  SEARCH,
  SELECTION,
  SPECIES,
  SPEND,
  DECISION,
  EXACT_COVER,
  OUT,
  SIMULATION,
  SUBSET_PRODUCT,
  TAXA,
  VIEW,
  type Flags,
} from './flags';
import { print, type Result, type Terminal } from './output';

type Action = (path: string, flags: Flags) => Promise<Result>;

interface FileCommand {
  readonly summary: string;
  readonly flags: readonly Option[];
  /** A command's code is loaded only when it runs, so that none waits for the libraries of another. */
  readonly load: () => Promise<Action>;
}

const STUDY = [...NETWORK, ...SPECIES];

const COMMANDS: Record<string, FileCommand> = {
  inspect: {
    summary: 'list the networks of a file, their structure and every assumption',
    flags: [flag('--edges', 'also list the edges of one network'), ...STUDY],
    load: async () => (await import('./commands/inspect')).inspect,
  },
  score: {
    summary: 'score a set of species',
    flags: [...TAXA, ...STUDY, flag('--exact', 'give the exact score, up to 50,000 digits')],
    load: async () => (await import('./commands/score')).scoreTaxa,
  },
  solve: {
    summary: 'find the species that keep the most diversity',
    flags: [
      ...BUDGET,
      ...GOAL,
      flag('--all-networks', 'solve every network of the file, and count how often each species is chosen'),
      SELECTION,
      ...SEARCH,
      ...STUDY,
    ],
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
  report: {
    summary: 'solve, and write a report or a figure',
    flags: [
      flag('--out <OUT>', 'a file ending in .html, .csv, .json, .svg or .xlsx').makeOptionMandatory(),
      ...BUDGET,
      ...GOAL,
      SELECTION,
      ...SEARCH,
      ...STUDY,
      ...VIEW,
    ],
    load: async () => (await import('./commands/report')).report,
  },
  convert: {
    summary: 'write the completed network as extended Newick',
    flags: [OUT, ...NETWORK],
    load: async () => (await import('./commands/convert')).convert,
  },
  template: {
    summary: 'write a species table to fill in, as CSV',
    flags: [OUT, ...STUDY],
    load: async () => (await import('./commands/convert')).template,
  },
};

const GENERATORS = [
  ['network', 'network', 'a simulated birth-hybridisation network', SIMULATION],
  [
    'subset-product',
    'subsetProduct',
    'a level-1 network, k and target from an instance of Subset Product',
    SUBSET_PRODUCT,
  ],
  ['exact-cover', 'exactCover', 'the same from an instance of Exact Cover by 3-Sets', EXACT_COVER],
] as const;

const EXAMPLES = `
Examples:
  netpd inspect network.nwk
  netpd solve network.nwk -k 5
  netpd solve snaq.out --outgroup Outgroup_sp --missing-lengths extend --goal 90
  netpd report network.nwk --species costs.xlsx --budget 50000 --out report.html`;

export function createProgram(terminal: Terminal): Command {
  const program = new Command('netpd')
    .description('Choose the species that keep the most Network Phylogenetic Diversity, with proof.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .showHelpAfterError('(add --help to see what can be given)')
    .addHelpText('after', EXAMPLES);
  const add = (parent: Command, name: string, summary: string, flags: readonly Option[]): Command =>
    [...flags, flag('--json', 'print one JSON object')].reduce(
      (command, option) => command.addOption(option),
      parent.command(name).description(summary),
    );

  for (const [name, { summary, flags, load }] of Object.entries(COMMANDS)) {
    add(program, name, summary, flags)
      .argument('<FILE>', 'a network in any format that NetPD reads, or a .netpd project')
      .action(async (path: string, given: Flags) =>
        print(terminal, await (await load())(path, given), given.json === true),
      );
  }
  const generate = program
    .command('generate')
    .description('write a simulated network, or one that is hard to solve');
  for (const [name, action, summary, flags] of GENERATORS) {
    add(generate, name, summary, [...flags, OUT]).action(async ({ json = false, ...given }) =>
      print(terminal, await (await import('./commands/generate'))[action](given), json),
    );
  }
  return program;
}
