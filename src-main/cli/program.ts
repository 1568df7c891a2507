import { Command, type Option } from 'commander';
import { version } from '../../package.json';
import { FILE_COMMANDS } from './command-list';
import { flag, formatHelp } from './flags/flag';
import type { Flags } from './flags/flags';
import { EXACT_COVER, SIMULATION, SUBSET_PRODUCT } from './flags/generate';
import { OUT } from './flags/output';
import { print, type Terminal } from './output';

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
  netpd solve snaq.out --outgroup Outgroup_sp --calibrate gene-trees -k 5
  netpd rank tree.nwk --species assessments.csv --red-list edge2 --match binomial
  netpd solve tree.nwk --sites records.csv --grid 0.5 -k 10
  netpd report tree.nwk --sites rasters --merge-cells 25 --reserves WDPA.zip -k 40 --out plan.tif
  netpd report network.nwk --species costs.xlsx --budget 50000 --out report.html`;

/**
 * --calibrate and --sites take every word up to the next flag. In "--calibrate GENES FILE" the second is plainly FILE, but the
 * last of many may be one more gene tree or raster.
 */
function separateFile(command: Command, file: string | undefined, flags: Flags): [string, Flags] {
  const { calibrate = [], sites = [] } = flags;
  if (file !== undefined) return [file, flags];
  if (sites.length === 2) return [sites[1], { ...flags, sites: [sites[0]] }];
  if (calibrate.length === 2) return [calibrate[1], { ...flags, calibrate: [calibrate[0]] }];
  const greedy = calibrate.length > 0 ? '--calibrate' : sites.length > 1 && '--sites';
  const advice = greedy ? `. Put it before ${greedy}, which takes every file that follows` : '';
  return command.error(`error: missing required argument 'FILE'${advice}`);
}

export function createProgram(terminal: Terminal): Command {
  const program = new Command('netpd')
    .description('Choose the species or sites that keep the most Network Phylogenetic Diversity, with proof.')
    .version(version)
    .exitOverride()
    .configureHelp({ formatHelp })
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .showHelpAfterError('(add --help to see what can be given)')
    .addHelpText('after', EXAMPLES);
  const add = (parent: Command, name: string, summary: string, flags: readonly Option[]): Command =>
    [...flags, flag('--json', 'print one JSON object')].reduce(
      (command, option) => command.addOption(option),
      parent.command(name).description(summary),
    );

  for (const [name, { summary, flags, load }] of Object.entries(FILE_COMMANDS)) {
    add(program, name, summary, flags)
      // It is required, but --calibrate or --sites may have taken it.
      .argument('[FILE]', 'a network in any format that NetPD reads, or a .netpd project')
      .usage('FILE [options]')
      .action(async (file: string | undefined, given: Flags, command: Command) => {
        const [path, flags] = separateFile(command, file, given);
        print(terminal, await (await load())(path, flags), flags.json === true);
      });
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
