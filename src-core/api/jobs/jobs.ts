import { ADDING_JOBS } from './adding';
import { CALIBRATION_JOBS } from './calibration';
import { EXPLORING_JOBS } from './exploring';
import { GRIDDING_JOBS } from './gridding';
import { READING_JOBS } from './reading';
import { RED_LIST_JOBS } from './red-list';
import { REPORT_JOBS } from './reporting';
import { SITE_JOBS } from './sites';
import { SOLVING_JOBS } from './solving';
import { TAXONOMY_JOBS } from './taxonomy';

export const JOBS = {
  ...READING_JOBS,
  ...ADDING_JOBS,
  ...TAXONOMY_JOBS,
  ...CALIBRATION_JOBS,
  ...SITE_JOBS,
  ...GRIDDING_JOBS,
  ...SOLVING_JOBS,
  ...EXPLORING_JOBS,
  ...RED_LIST_JOBS,
  ...REPORT_JOBS,
};

export type JobName = keyof typeof JOBS;
type Runner<Name extends JobName> = (typeof JOBS)[Name]['run'];

/** Everything that the window can ask of the core. */
export type Jobs = {
  [Name in JobName]: {
    input: Parameters<Runner<Name>>[0];
    output: Awaited<ReturnType<Runner<Name>>>;
    progress: Parameters<Parameters<Runner<Name>>[1]['watch']['onProgress']>[0];
  };
};
