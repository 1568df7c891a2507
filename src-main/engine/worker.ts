import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import type { JobEnd } from '../../src-core/api/bridge/bridge';
import { createJobRunner } from '../../src-core/api/jobs/job-runner';
import type { Jobs } from '../../src-core/api/jobs/jobs';
import { InputError } from '../../src-core/base/input-error';
import type { Source } from '../../src-core/model/study';
import { toFault } from '../to-fault';
import { yieldingToAnswer } from './answer-priority';
import { SOURCE_GONE, type EngineEvent, type JobAssignment } from './messages';
import { unshared } from './source-transfer';

const stopFlag: Int32Array = workerData;
const engine = createJobRunner();
const copies = new Map<string, Source>();

function isStopped(): boolean {
  return Atomics.load(stopFlag, 0) === 1;
}

function tell(event: EngineEvent): void {
  parentPort?.postMessage(event);
}

/** This thread's own copy of a source, which is made when a job first asks for it. */
function ownCopy(sources: JobAssignment['sources'], id: string): Source {
  const shared = sources.get(id);
  if (shared === undefined) throw new InputError(SOURCE_GONE);
  const copy = copies.get(id) ?? unshared(shared);
  copies.set(id, copy);
  return copy;
}

parentPort?.on('message', async ({ job: { id, name, input }, sources, yieldsTo }: JobAssignment) => {
  for (const held of copies.keys()) if (!sources.has(held)) copies.delete(held);
  const finish = (end: JobEnd<unknown>): void =>
    tell({ kind: 'end', id, end, heapBytes: getHeapStatistics().used_heap_size });
  const giveWay = yieldsTo && yieldingToAnswer(yieldsTo);
  const shouldStop = (): boolean => {
    if (!isStopped()) giveWay?.();
    return isStopped();
  };
  try {
    const output = await engine.run(name as keyof Jobs, input, {
      shouldStop,
      progress: (progress) => tell({ kind: 'progress', id, progress }),
      source: (sourceId) => ownCopy(sources, sourceId),
    });
    finish({ kind: 'done', output });
  } catch (error) {
    finish({ kind: 'failed', fault: toFault(error) });
  }
});
