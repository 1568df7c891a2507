import { DEFAULT_TIME_LIMIT } from '../../../base/clock';
import { DEFAULT_VIEW } from '../../layout/view-options';
import type { ReportFormat, ReportInput } from './report-input';
import { typedCommand } from './shell-quoting';
import { flagWords, studyArguments } from './study-flags';

export interface RepeatCommand {
  /** What follows `netpd`. */
  readonly args: readonly string[];
  /** The whole command as it is typed. */
  readonly text: string;
  /** What else it takes to get the same result. */
  readonly remarks: readonly string[];
}

/** The formats that the ending of a file does not name by itself. */
const PARTS: Record<string, readonly string[]> = {
  'species-csv': ['--table', 'species', '--out', 'report.csv'],
  'ranking-csv': ['--table', 'ranking', '--out', 'report.csv'],
  'map-svg': ['--figure', 'map', '--out', 'report.svg'],
};

/** The `netpd report` command that gives this report again. */
export function repeatCommand(input: ReportInput, format: ReportFormat): RepeatCommand {
  const { solution, view = DEFAULT_VIEW } = input;
  const { args: ofStudy, remarks } = studyArguments(input);
  const args = ['report', ...ofStudy];
  // A proof that took long here is given room to finish on a slower machine.
  const seconds = Math.ceil(solution.seconds * (solution.status === 'optimal' ? 4 : 1));
  args.push(
    ...flagWords('--method', solution.method, 'auto'),
    ...(solution.exact ? ['--exact'] : []),
    ...flagWords('--time-limit', Math.max(seconds, DEFAULT_TIME_LIMIT), DEFAULT_TIME_LIMIT),
    ...flagWords('--branches', view.branches, DEFAULT_VIEW.branches),
    ...flagWords('--minor-edges', view.minorEdges, DEFAULT_VIEW.minorEdges),
    ...flagWords('--min-probability', view.minProbability, DEFAULT_VIEW.minProbability),
    ...flagWords('--layout', view.layout, DEFAULT_VIEW.layout),
    ...flagWords('--ring', view.ring, DEFAULT_VIEW.ring),
    ...flagWords('--figure-size', view.size, DEFAULT_VIEW.size),
    ...flagWords('--map-colour', input.siteMap && view.colouring, DEFAULT_VIEW.colouring),
    ...(PARTS[format] ?? ['--out', `report.${format}`]),
  );
  if (solution.status === 'bounded' && solution.stoppedBy !== 'heuristic') {
    remarks.push('The search did not finish, so another run may end with another set and bound.');
  }
  const typed = typedCommand(['netpd', ...args]);
  return { args, text: typed.text, remarks: [...remarks, ...typed.remarks] };
}
