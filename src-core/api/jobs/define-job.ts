import type { z } from 'zod';
import type { Source } from '../../model/study';
import { StudyCache } from './study-cache';

/** What the thread that runs a job gives it. */
export interface JobHost<Progress> {
  shouldStop(): boolean;
  progress(progress: Progress): void;
  source(id: string): Source;
}

export interface JobContext<Progress = never> {
  readonly cache: StudyCache;
  source(id: string): Source;
  /** The options that let an analysis be stopped, and send its progress to the window. */
  readonly watch: { shouldStop(): boolean; onProgress(progress: Progress): void };
}

export interface JobDefinition<Input, Output, Progress> {
  readonly schema: z.ZodType<Input>;
  readonly run: (input: Input, context: JobContext<Progress>) => Promise<Output>;
}

/**
 * A question that the window can ask. Its input names all that it needs, so a restarted engine has lost nothing.
 * A job that reports progress says so in the type of its context.
 */
export function defineJob<Input, Output, Progress = never>(
  schema: z.ZodType<Input>,
  run: (input: Input, context: JobContext<Progress>) => Promise<Output>,
): JobDefinition<Input, Output, Progress> {
  return { schema, run };
}
