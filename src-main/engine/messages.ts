import type { JobEnd } from '../../src-core/api/bridge/bridge';
import type { Fault } from '../../src-core/base/input-error';
import type { Source } from '../../src-core/model/study';
import type { Piece } from './source-transfer';

export interface JobRequest {
  readonly id: number;
  readonly slot: string;
  readonly name: string;
  readonly input: unknown;
}

/** A message from main to the utility process. */
export type EngineCommand =
  | { readonly kind: 'run'; readonly job: JobRequest }
  | { readonly kind: 'stop'; readonly slot: string }
  | { readonly kind: 'hold'; readonly id: string; readonly piece: Piece }
  | { readonly kind: 'release'; readonly id: string };

/** A job, as the utility process hands it to a thread. The sources are in shared memory, so this copies none. */
export interface JobAssignment {
  readonly job: JobRequest;
  readonly sources: ReadonlyMap<string, Source>;
  /** The flag of `AnswerPriority`, given to every job but the answer. */
  readonly yieldsTo?: Int32Array;
}

/** A message from a thread, through the utility process, to main. */
export type EngineEvent =
  | { readonly kind: 'progress'; readonly id: number; readonly progress: unknown }
  /** `heapBytes` is what the thread holds after the job. */
  | { readonly kind: 'end'; readonly id: number; readonly end: JobEnd<unknown>; readonly heapBytes?: number };

export const RESTARTED: Fault = {
  code: 'engine-restarted',
  problem: 'The solver stopped unexpectedly and was restarted. The computer may have run short of memory.',
  remedy: 'Your work is unchanged. Try again.',
};

export const SOURCE_GONE: Fault = {
  code: 'source-gone',
  problem: 'That file is no longer open.',
  remedy: 'Open it again.',
};

export const OUT_OF_MEMORY: Fault = {
  code: 'engine-out-of-memory',
  problem: 'The solver ran out of memory and was restarted.',
  remedy: 'Your work is unchanged. Try a smaller network or budget.',
};
