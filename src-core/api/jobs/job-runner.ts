import { z } from 'zod';
import { ADDING } from './adding';
import { ALL_INPUTS } from './all-inputs';
import { badMessage } from './bad-message';
import { CALIBRATION } from './calibration';
import { EXPLORING } from './exploring';
import type { Handlers, JobContext, JobName, Jobs } from './jobs';
import { MEASURE_JOBS } from './measures';
import { READING } from './reading';
import { RED_LIST } from './red-list';
import { REPORTING } from './reporting';
import { SITES } from './sites';
import { SOLVING } from './solving';
import { StudyCache } from './study-cache';

const HANDLERS: Handlers<JobName> = {
  ...READING,
  ...SOLVING,
  ...EXPLORING,
  ...REPORTING,
  ...ADDING,
  ...RED_LIST,
  ...SITES,
  ...CALIBRATION,
  ...MEASURE_JOBS,
};

interface Engine {
  run<Name extends JobName>(
    name: Name,
    input: unknown,
    context: JobContext<Jobs[Name]['progress']>,
  ): Promise<Jobs[Name]['output']>;
}

function validate<Name extends JobName>(name: Name, input: unknown): Jobs[Name]['input'] {
  if (!Object.hasOwn(ALL_INPUTS, name)) throw badMessage('no such job');
  const { data, error } = ALL_INPUTS[name].safeParse(input);
  if (error) throw badMessage(z.prettifyError(error));
  return data as Jobs[Name]['input'];
}

/** Runs one job at a time. */
export function createJobRunner(): Engine {
  let current: Pick<JobContext<never>, 'source'>;
  const cache = new StudyCache((id) => current.source(id));
  return {
    async run(name, input, context) {
      current = context;
      const valid = validate(name, input);
      return HANDLERS[name](valid, { ...context, cache });
    },
  };
}
