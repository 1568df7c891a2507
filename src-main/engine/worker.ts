import { parentPort, workerData } from 'node:worker_threads';
import type { JobEnd } from '../../src-core/bridge/bridge';
import { createEngine } from '../../src-core/engine/engine';
import type { Jobs } from '../../src-core/engine/jobs';
import { InputError } from '../../src-core/notice/input-error';
import type { Source } from '../../src-core/study/study';
import { toFault } from '../to-fault';
import { SOURCE_GONE, type Assignment, type News } from './messages';
import { givingWay } from './right-of-way';
import { unshared } from './source-transfer';

const stopFlag: Int32Array = workerData;
const engine = createEngine();
const copies = new Map<string, Source>();

function isStopped(): boolean {
  return Atomics.load(stopFlag, 0) === 1;
}

function tell(news: News): void {
  parentPort?.postMessage(news);
}

/** The engine's copy is made when it first asks. */
function ownCopy(sources: Assignment['sources'], id: string): Source {
  const shared = sources.get(id);
  if (shared === undefined) throw new InputError(SOURCE_GONE);
  const copy = copies.get(id) ?? unshared(shared);
  copies.set(id, copy);
  return copy;
}

parentPort?.on('message', async ({ job: { id, name, input }, sources, yieldsTo }: Assignment) => {
  for (const held of copies.keys()) if (!sources.has(held)) copies.delete(held);
  const finish = (end: JobEnd<unknown>): void => tell({ kind: 'end', id, end });
  const giveWay = yieldsTo && givingWay(yieldsTo);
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
