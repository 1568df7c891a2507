import { basename, extname } from 'node:path';
import { version } from '../../../package.json';
import { InputError } from '../../../src-core/base/input-error';
import { DEFAULT_MEASURE } from '../../../src-core/model/measures';
import { DEFAULT_VIEW, type ViewOptions } from '../../../src-core/output/layout/view-options';
import {
  REPORT_FORMATS,
  type ReportFormat,
  type ReportInput,
} from '../../../src-core/output/report/content/report-input';
import { writeReport } from '../../../src-core/output/report/write-report';
import { answerJson, answerText, findAnswer } from '../answer';
import type { Flags } from '../flags';
import { budgetOf, openStudy, selectionOf, type OpenStudy } from '../open-study';
import type { Result } from '../output';
import { save } from '../save';
import { traitsFromFlags } from '../species-rows';

/** The repeating command prints these flags beside a project, so they leave its study as it was saved. */
const BESIDE_PROJECT = new Set<string>([
  'out',
  'json',
  'method',
  'exact',
  'timeLimit',
  'branches',
  'minorEdges',
  'minProbability',
] satisfies (keyof Flags)[]);

function formatOf(out: string): ReportFormat {
  const ending = extname(out).slice(1).toLowerCase().replace(/^htm$/, 'html');
  const format = REPORT_FORMATS.find((one) => one === ending);
  if (format !== undefined) return format;
  const inApp = /^(?:pdf|png)$/.test(ending) ? ' The app exports PDF and PNG.' : '';
  throw new InputError({
    code: 'usage',
    problem: `The format of a report follows the ending of --out, and "${basename(out)}" names none that the command line writes.`,
    remedy: `Use one of ${REPORT_FORMATS.map((one) => `.${one}`).join(', ')}.${inApp}`,
  });
}

/** A project's view is not used: the repeating command spells out whatever differs from the default. */
function viewOf(flags: Flags): ViewOptions {
  const { branches, minorEdges, minProbability } = { ...DEFAULT_VIEW, ...flags };
  return { branches, minorEdges, minProbability };
}

/** The files that the repeating command may name, because they alone hold what was used. */
function filesOf(
  path: string,
  opened: OpenStudy,
  flags: Flags,
): Pick<ReportInput, 'projectFile' | 'speciesFile'> {
  const isAsSaved = opened.work !== undefined && Object.keys(flags).every((key) => BESIDE_PROJECT.has(key));
  const isTableAlone =
    (flags.sheet ?? flags.column ?? flags.decimal) === undefined &&
    traitsFromFlags(flags, opened.model.network.species).size === 0;
  return {
    projectFile: isAsSaved ? basename(path) : undefined,
    speciesFile: isTableAlone && flags.species !== undefined ? basename(flags.species) : undefined,
  };
}

export async function report(path: string, flags: Flags): Promise<Result> {
  const { out = '' } = flags;
  const format = formatOf(out);
  const opened = await openStudy(path, flags);
  const selection = selectionOf(opened, flags);
  const answer = await findAnswer(opened, flags);
  const { source, reading, index, completion, completed, rows, missingCosts, model } = opened;
  const budget = budgetOf(opened, flags);
  const input: ReportInput = {
    version,
    source,
    networkCount: reading.entries.length,
    study: {
      networkIndex: index,
      completion,
      species: rows,
      missingCosts,
      measure: flags.measure ?? opened.work?.study.measure ?? DEFAULT_MEASURE,
      budget,
      selection,
    },
    changes: completed.changes,
    problem: answer.problem,
    solution: answer.solution,
    notices: answer.notices,
    view: viewOf(flags),
    timeLimit: flags.timeLimit,
    ...filesOf(path, opened, flags),
  };
  await save(out, await writeReport(input, format), [path, flags.species]);
  return {
    notices: answer.notices,
    assumptions: opened.assumptions,
    json: () => ({ out, format, ...answerJson(answer) }),
    text: () => [...answerText(answer), `Wrote ${out}`],
  };
}
