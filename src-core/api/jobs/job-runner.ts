import { z } from 'zod';
import { badMessage } from './bad-message';
import { EXPLORING } from './exploring';
import { INPUTS } from './inputs';
import type { Handlers, JobContext, JobName, Jobs } from './jobs';
import { READING } from './reading';
import { REPORTING } from './reporting';
import { SOLVING } from './solving';
import { StudyCache } from './study-cache';

const HANDLERS: Handlers<JobName> = { ...READING, ...SOLVING, ...EXPLORING, ...REPORTING };

interface Engine {
  run<Name extends JobName>(
    name: Name,
    input: unknown,
    context: JobContext<Jobs[Name]['progress']>,
  ): Promise<Jobs[Name]['output']>;
}

function validate<Name extends JobName>(name: Name, input: unknown): Jobs[Name]['input'] {
  if (!Object.hasOwn(INPUTS, name)) throw badMessage('no such job');
  const { data, error } = INPUTS[name].safeParse(input);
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
