import { basename, extname } from 'node:path';
import { version } from '../../../package.json';
import { CANDIDATE_KINDS } from '../../../src-core/model/candidate-kinds';
import { createProblem, namesOf } from '../../../src-core/model/problem';
import type { Study } from '../../../src-core/model/study';
import { DEFAULT_VIEW, type ViewOptions } from '../../../src-core/output/layout/view-options';
import { REPORT_FORMATS, type ReportFormat } from '../../../src-core/output/report/content/report-input';
import { prepareReport } from '../../../src-core/output/report/prepare-report';
import { writeReport } from '../../../src-core/output/report/write-report';
import { answerOf, answerResult } from '../answer';
import { usageError } from '../flags/check-flags';
import { inputPaths, type Flags } from '../flags/flags';
import { studyArgs } from '../flags/repeat';
import { findNamed } from '../names';
import type { Result } from '../output';
import { save } from '../save';
import { SOURCE } from '../study/open-file';
import { budgetOf, openStudy, setIn, type OpenStudy } from '../study/open-study';

const ENDINGS = REPORT_FORMATS.filter((format) => !format.includes('-'));

function formatOf({ out = '', table, figure, layer }: Flags): ReportFormat {
  const ending = extname(out)
    .slice(1)
    .toLowerCase()
    .replace(/^htm$/, 'html')
    .replace(/^tiff$/, 'tif');
  const format = ENDINGS.find((one) => one === ending);
  if (format === undefined) {
    const inApp = /^(?:pdf|png)$/.test(ending) ? ' The app exports PDF and PNG.' : '';
    throw usageError(
      `The format of a report follows the ending of --out, and "${basename(out)}" names none that the command line writes.`,
      `Use one of ${ENDINGS.map((one) => `.${one}`).join(', ')}.${inApp}`,
    );
  }
  if (table && format !== 'csv')
    throw usageError('--table chooses a CSV table.', 'Give --out a name that ends in .csv.');
  if (figure && format !== 'svg')
    throw usageError('--figure chooses an SVG figure.', 'Give --out a name that ends in .svg.');
  if (layer && format !== 'tif' && format !== 'geojson')
    throw usageError(
      '--layer chooses a layer for a GIS.',
      'Give --out a name that ends in .tif or .geojson.',
    );
  const part = table ? `${table}-csv` : figure === 'map' ? 'map-svg' : `${layer}-${format}`;
  return REPORT_FORMATS.find((one) => one === part) ?? format;
}

/** A column of the table, or one of the rows' own fields. */
function ringOf({ species }: Study, ring: string): string {
  const known = [
    ...new Set(
      species.flatMap(({ other = {}, family, order }) => [
        ...Object.keys(other),
        family && 'family',
        order && 'order',
      ]),
    ),
  ].flatMap((name) => name || []);
  if (known.length === 0)
    throw usageError('--ring needs a column of a species table.', 'Give the table with --species.');
  return known[findNamed('column', ring, known)];
}

/** A project's view is not used: the repeating command spells out whatever differs from the default. */
function viewOf(flags: Flags, study: Study): ViewOptions {
  const { branches, minorEdges, minProbability, layout } = { ...DEFAULT_VIEW, ...flags };
  if (flags.ring && layout === 'rectangular')
    throw usageError('Only the circular layout has rings.', 'Leave out --ring, or use --layout circular.');
  return {
    branches,
    minorEdges,
    minProbability,
    layout: flags.ring ? 'circular' : layout,
    ring: flags.ring ? ringOf(study, flags.ring) : DEFAULT_VIEW.ring,
    size: flags.figureSize ?? DEFAULT_VIEW.size,
    colouring: flags.mapColour ?? DEFAULT_VIEW.colouring,
  };
}

function reportedStudy(opened: OpenStudy, flags: Flags): Study {
  const { study, model } = opened;
  const { title, author, note, appendices } = { ...study.report, ...flags };
  const selection = flags.selection && namesOf(model, setIn(opened, flags.selection));
  return {
    ...study,
    ...(selection && { [CANDIDATE_KINDS[model.noun].selectionKey]: selection }),
    budget: budgetOf(opened, flags),
    report: { title, author, note, appendices },
  };
}

export async function report(path: string, flags: Flags): Promise<Result> {
  const { out = '', timeLimit } = flags;
  const format = formatOf(flags);
  const opened = await openStudy(path, flags);
  if (/geojson|tif|map-svg/.test(format) && opened.study.choose !== 'sites')
    throw usageError(
      'GeoJSON, GeoTIFF and the map show chosen sites.',
      'Give what occurs where with --sites.',
    );
  const study = reportedStudy(opened, flags);
  const view = viewOf(flags, study);
  const answer = answerOf(opened, flags);
  const result = answerResult(opened, answer, flags);
  const problem = createProblem(opened.model, answer.budget);
  const { solution, goal } = answer;
  const { notices } = result;
  const request = { source: SOURCE, version, study, problem, solution, goal, notices, view, timeLimit };
  const args = studyArgs(path, flags);
  const input = await prepareReport(opened.pipeline, {
    ...request,
    studyArgs: args,
    speciesFile: flags.species && basename(flags.species),
    projectFile: opened.saved && args.length === 1 ? basename(path) : undefined,
  });
  await save(out, await writeReport(input, format), [path, ...inputPaths(flags)]);
  return {
    ...result,
    json: () => ({ out, format, ...result.json() }),
    text: () => [...result.text(), `Wrote ${out}`],
  };
}
