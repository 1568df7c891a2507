import Papa from 'papaparse';
import { DEFAULT_TIME_LIMIT } from '../../../base/clock';
import { DEFAULT_MEASURE } from '../../../model/measures';
import { FIELD_KEYS, SPECIES_FIELDS } from '../../../model/species-fields';
import { DEFAULT_VIEW } from '../../layout/view-options';
import type { ReportFormat, ReportInput } from './report-input';
import { typedCommand } from './shell-quoting';

export interface Command {
  /** What follows `netpd`. */
  readonly args: readonly string[];
  /** As it is typed. */
  readonly text: string;
  /** What else it takes to get the same result. */
  readonly remarks: readonly string[];
}

/** More species data than this would bury the command, so it names a table instead. */
const MOST_SPECIES_FLAGS = 12;
const STAND_IN_TABLE = 'species.csv';

function flag(name: string, value: string | number | undefined, usual?: string | number): string[] {
  if (value === undefined || value === usual) return [];
  return String(value).startsWith('-') ? [`${name}=${value}`] : [name, String(value)];
}

function listFlag(name: string, names: readonly string[] = []): string[] {
  return names.length === 0 ? [] : flag(name, Papa.unparse([[...names]]));
}

const asPath = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

function speciesFlags({ study, problem }: ReportInput): string[] | undefined {
  const known = new Set(problem.model.network.species);
  const rows = study.species.filter(({ name }) => known.has(name));
  const lists: string[] = [];
  const values: string[] = [];
  let count = 0;
  for (const field of FIELD_KEYS) {
    const given = rows.filter((row) => row[field] !== undefined);
    count += given.length;
    if (count > MOST_SPECIES_FLAGS) return undefined;
    const help = SPECIES_FIELDS[field].flag;
    if (typeof help === 'string') {
      values.push(...given.flatMap((row) => flag(`--set-${field}`, `${row.name}=${row[field]}`)));
      continue;
    }
    for (const word of Object.keys(help)) {
      const names = given.filter((row) => row[field] === word).map(({ name }) => name);
      lists.push(...listFlag(`--${word}`, names));
    }
  }
  return [...lists, ...values];
}

/** What the user chose for missing costs, if money is spent. */
export function costChoice({ study, problem }: ReportInput): string | undefined {
  return problem.budget.kind === 'money' && study.missingCosts !== 'assumed' ? study.missingCosts : undefined;
}

function studyFlags(input: ReportInput): string[] {
  const { study, networkCount } = input;
  const { budget, completion } = study;
  return [
    ...flag('--network', study.networkIndex + 1, networkCount > 1 ? undefined : 1),
    ...(budget.kind === 'goal'
      ? [...flag('--goal', budget.percent), ...flag('--spend', budget.spend)]
      : flag(budget.kind === 'count' ? '-k' : '--budget', budget.amount)),
    ...flag('--measure', study.measure, DEFAULT_MEASURE),
    ...flag('--missing-lengths', completion.missingLengths),
    ...flag('--missing-costs', costChoice(input)),
    ...listFlag('--outgroup', completion.outgroup),
    ...(completion.edits ?? []).flatMap((edit) =>
      (['length', 'probability'] as const).flatMap((what) =>
        edit[what] === undefined ? [] : flag(`--set-${what}`, `${edit.edge + 1}=${edit[what]}`),
      ),
    ),
    ...listFlag('--selection', study.selection),
  ];
}

/** The `netpd report` command that gives this report again. */
export function repeatCommand(input: ReportInput, format: ReportFormat): Command {
  const { source, solution, projectFile, speciesFile, view = DEFAULT_VIEW } = input;
  const remarks: string[] = [];
  const args = ['report', asPath(projectFile ?? source[0].name)];
  if (projectFile === undefined) {
    if (!source[0].name.includes('.'))
      remarks.push('If the network was pasted, first save its text under that name.');
    const species = speciesFile === undefined ? speciesFlags(input) : flag('--species', asPath(speciesFile));
    args.push(...studyFlags(input), ...(species ?? ['--species', STAND_IN_TABLE]));
    if (species === undefined) {
      remarks.push(
        `${STAND_IN_TABLE} is this result exported as CSV, which holds the data of every species.`,
      );
    }
  }
  // A proof that took long here is given room to finish on a slower machine.
  const seconds = Math.ceil(solution.seconds * (solution.status === 'optimal' ? 4 : 1));
  args.push(
    ...flag('--method', solution.method, 'auto'),
    ...(solution.exact ? ['--exact'] : []),
    ...flag('--time-limit', Math.max(seconds, DEFAULT_TIME_LIMIT), DEFAULT_TIME_LIMIT),
    ...flag('--branches', view.branches, DEFAULT_VIEW.branches),
    ...flag('--minor-edges', view.minorEdges, DEFAULT_VIEW.minorEdges),
    ...flag('--min-probability', view.minProbability, DEFAULT_VIEW.minProbability),
    ...flag('--out', `report.${format}`),
  );
  if (solution.status === 'bounded' && solution.stoppedBy !== 'heuristic') {
    remarks.push('The search did not finish, so another run may end with another set and bound.');
  }
  const typed = typedCommand(['netpd', ...args]);
  return { args, text: typed.text, remarks: [...remarks, ...typed.remarks] };
}
