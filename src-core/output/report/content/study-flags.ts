import Papa from 'papaparse';
import { DEFAULT_MEASURE } from '../../../model/measures';
import { speciesModelOf } from '../../../model/site-model';
import { FIELD_KEYS, SPECIES_FIELDS } from '../../../model/species-fields';
import { chosenSites, goalWhole, missingCostsOf, type Goal } from '../../../model/study';
import type { ReportInput } from './report-input';

/** More species data than this would bury the command, so it names a table instead. */
const MOST_SPECIES_FLAGS = 12;
const STAND_IN_TABLE = 'species.csv';
const STAND_IN_PROJECT = 'study.netpd';

export function flagWords(
  name: string,
  value: string | number | undefined,
  usual?: string | number,
): string[] {
  if (value === undefined || value === usual) return [];
  return String(value).startsWith('-') ? [`${name}=${value}`] : [name, String(value)];
}

function listFlag(name: string, names: readonly string[] = []): string[] {
  return names.length === 0 ? [] : flagWords(name, Papa.unparse([[...names]]));
}

const asPath = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

function speciesFlags({ study, problem }: ReportInput): string[] | undefined {
  const known = new Set(speciesModelOf(problem.model).names);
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
      values.push(...given.flatMap((row) => flagWords(`--set-${field}`, `${row.name}=${row[field]}`)));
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
export function missingCostsFlag({ study, problem }: ReportInput): string | undefined {
  const choice = missingCostsOf(study, problem.budget.kind);
  return choice === 'assumed' ? undefined : choice;
}

export function goalFlagValue({ everyTarget, percent }: Goal): number | 'targets' {
  return everyTarget ? 'targets' : percent;
}

function settingFlags(input: ReportInput): string[] {
  const { study, networkCount } = input;
  const { budget, completion, redList, report } = study;
  return [
    ...flagWords('--network', study.networkIndex + 1, networkCount > 1 ? undefined : 1),
    ...(budget.kind === 'goal'
      ? [
          ...flagWords('--goal', goalFlagValue(budget)),
          ...flagWords('--goal-of', goalWhole(budget), 'diversity'),
          ...flagWords('--spend', budget.spend),
        ]
      : flagWords(budget.kind === 'count' ? '-k' : '--budget', budget.amount)),
    ...flagWords('--measure', study.measure, DEFAULT_MEASURE),
    ...flagWords('--missing-lengths', completion.missingLengths),
    ...flagWords('--missing-costs', missingCostsFlag(input)),
    ...listFlag('--outgroup', completion.outgroup),
    ...(completion.edits ?? []).flatMap((edit) =>
      (['length', 'probability'] as const).flatMap((what) =>
        edit[what] === undefined ? [] : flagWords(`--set-${what}`, `${edit.edge + 1}=${edit[what]}`),
      ),
    ),
    ...listFlag('--drop', completion.scope?.drop),
    ...listFlag('--clade', completion.scope?.clade),
    ...flagWords('--red-list', redList?.table),
    ...flagWords('--unassessed', redList?.unassessed),
    ...listFlag('--selection', study.selection),
    ...flagWords('--unit', study.unit || undefined),
    ...(['title', 'author', 'note'] as const).flatMap((part) =>
      flagWords(`--${part}`, report?.[part] || undefined),
    ),
    ...(report?.appendices ? ['--appendices'] : []),
  ];
}

/** Whether the study rests on other files, or on choices made in them, that only a project holds. */
function needsProject({ study, view }: ReportInput, hasTable: boolean): boolean {
  const { names, scope, calibration } = study.completion;
  const hasCategories = study.species.some(({ category }) => category !== undefined);
  const hasRanks = study.species.some(({ family, order }) => (family ?? order) !== undefined);
  return (
    (chosenSites(study) ?? calibration ?? scope?.only ?? scope?.duplicates) !== undefined ||
    Boolean(names?.table?.length || view?.ring) ||
    (study.redList !== undefined && !hasCategories) ||
    (hasTable && (hasRanks || (hasCategories && study.redList === undefined)))
  );
}

/** FILE and the flags that give this study, with what else that takes. */
export function studyArguments(input: ReportInput): { args: readonly string[]; remarks: string[] } {
  const { source, studyArgs, projectFile } = input;
  if (studyArgs !== undefined) return { args: studyArgs, remarks: [] };
  if (projectFile !== undefined) return { args: [asPath(projectFile)], remarks: [] };
  const species = speciesFlags(input);
  if (needsProject(input, species === undefined)) {
    const remark = `${STAND_IN_PROJECT} is this study saved as a project, which holds every file and setting.`;
    return { args: [STAND_IN_PROJECT], remarks: [remark] };
  }
  const remarks = [
    !source[0].name.includes('.') && 'If the network was pasted, first save its text under that name.',
    !species && `${STAND_IN_TABLE} is this result exported as CSV, which holds the data of every species.`,
  ];
  return {
    args: [asPath(source[0].name), ...settingFlags(input), ...(species ?? ['--species', STAND_IN_TABLE])],
    remarks: remarks.flatMap((remark) => remark || []),
  };
}
