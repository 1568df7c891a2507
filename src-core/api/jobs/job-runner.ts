import { z } from 'zod';
import { badMessage } from './bad-message';
import type { JobDefinition, JobHost } from './define-job';
import { JOBS, type JobName, type Jobs } from './jobs';
import { StudyCache } from './study-cache';

interface Engine {
  run<Name extends JobName>(
    name: Name,
    input: unknown,
    host: JobHost<Jobs[Name]['progress']>,
  ): Promise<Jobs[Name]['output']>;
}

/** Runs one job at a time. */
export function createJobRunner(): Engine {
  let current: Pick<JobHost<never>, 'source'>;
  const cache = new StudyCache((id) => current.source(id));
  return {
    async run<Name extends JobName>(name: Name, input: unknown, host: JobHost<Jobs[Name]['progress']>) {
      if (!Object.hasOwn(JOBS, name)) throw badMessage('no such job');
      const job = JOBS[name] as unknown as JobDefinition<
        unknown,
        Jobs[Name]['output'],
        Jobs[Name]['progress']
      >;
      const { data, error } = job.schema.safeParse(input);
      if (error) throw badMessage(z.prettifyError(error));
      current = host;
      const watch = { shouldStop: host.shouldStop, onProgress: host.progress };
      return job.run(data, { cache, source: host.source, watch });
    },
  };
}
