import { z } from 'zod';
import type { Source } from '../study/study';
import type { Jobs } from './jobs';

export interface JobContext<Progress> {
  shouldStop(): boolean;
  progress(progress: Progress): void;
  source(id: string): Source;
}

export interface Engine {
  run<Name extends keyof Jobs>(
    name: Name,
    input: unknown,
    context: JobContext<Jobs[Name]['progress']>,
  ): Jobs[Name]['output'] | Promise<Jobs[Name]['output']>;
}

export function createEngine(): Engine {
  return {
    run: (_name, input, context) => ({
      name: context.source(z.object({ source: z.string() }).parse(input).source)[0].name,
    }),
  };
}
