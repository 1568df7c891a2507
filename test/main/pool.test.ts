import { EventEmitter, once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AnswerPriority, yieldingToAnswer } from '../../src-main/engine/answer-priority';
import { Pool } from '../../src-main/engine/pool';

const script = fileURLToPath(new URL('fixtures/unruly-worker.mjs', import.meta.url));

function createPool(grace = 600_000) {
  const news = new EventEmitter().setMaxListeners(0);
  const pool = new Pool({ script, megabytes: 32, grace }, ({ kind, id, end }) =>
    news.emit(`${kind} ${id}`, end),
  );
  let jobs = 0;
  return {
    stop: (slot) => pool.handle({ kind: 'stop', slot }),
    run(slot, name, input?) {
      const id = ++jobs;
      const [started, end] = ['progress', 'end'].map(async (kind) => (await once(news, `${kind} ${id}`))[0]);
      pool.handle({ kind: 'run', job: { id, slot, name, input } });
      return { started, end };
    },
  };
}

test('a stopped job returns what it has', async () => {
  const pool = createPool();
  const job = pool.run('answer', 'until-stopped', 'best so far');
  await job.started;
  pool.stop('answer');
  expect(await job.end).toEqual({ kind: 'done', output: 'best so far' });
});

test('of many jobs that wait for a slot, only the last is run', async () => {
  const pool = createPool();
  pool.run('answer', 'until-stopped');
  const ends = await Promise.all(Array.from({ length: 200 }, (_, k) => pool.run('answer', 'echo', k).end));
  expect(ends.filter(({ kind }) => kind === 'done')).toEqual([{ kind: 'done', output: 199 }]);
});

test('the answer does not wait for busy threads, and other jobs get their turn', async () => {
  const pool = createPool();
  const slots = ['a', 'b', 'c', 'd'];
  for (const slot of slots) pool.run(slot, 'until-stopped');
  const waiting = pool.run('e', 'echo', 'later');
  expect((await pool.run('answer', 'echo', 'now').end).output).toBe('now');
  slots.forEach(pool.stop);
  expect((await waiting.end).output).toBe('later');
});

test.each([
  [0.1, 4],
  [1, 2],
  [2, 1],
])('beside a network of %s GB, other jobs share %s threads', async (gigabytes, threads) => {
  const pool = createPool();
  await pool.run('open', 'claim-heap', gigabytes * 2 ** 30).end;
  const ends = await Promise.all([...'abcdef'].map((slot) => pool.run(slot, 'echo').end));
  expect(new Set(ends.map(({ output }) => output)).size).toBe(threads);
});

test('a job that ignores a stop loses its thread, and the next one runs', async () => {
  const pool = createPool(10);
  const deaf = pool.run('answer', 'deaf');
  await deaf.started;
  const next = pool.run('answer', 'echo', 1);
  expect(await deaf.end).toEqual({ kind: 'stopped' });
  expect((await next.end).output).toBe(1);
});

test.each([
  ['hoard', 'engine-out-of-memory'],
  ['die', 'engine-restarted'],
])('a thread told to %s fails its job as %s, and is replaced', async (name, code) => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const pool = createPool();
  expect((await pool.run('answer', name).end).fault.code).toBe(code);
  expect((await pool.run('answer', 'echo', 1).end).output).toBe(1);
});

test('the thread that opened a file answers on it, and takes no other job', async () => {
  const pool = createPool();
  const threadOf = async (slot) => (await pool.run(slot, 'echo').end).output;
  for (let file = 0; file < 2; file++) {
    const opener = await threadOf('open');
    expect(await threadOf('curve')).not.toBe(opener);
    expect(await threadOf('answer')).toBe(opener);
  }
});

test('other jobs hold still for a new answer, but not for the whole of a long search', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const pool = createPool();
  pool.run('answer', 'until-stopped');
  const curve = pool.run('curve', 'give-way', 'drawn');
  await curve.started;
  const other = pool.run('other', 'echo', 'passed');
  expect((await Promise.race([curve.end, other.end])).output).toBe('passed');
  vi.runOnlyPendingTimers();
  expect((await curve.end).output).toBe('drawn');
  pool.stop('answer');
});

test('a job stops giving way when its patience is spent', () => {
  const wait = vi.spyOn(Atomics, 'wait');
  onTestFinished(() => wait.mockRestore());
  const giveWay = yieldingToAnswer(new Int32Array(new SharedArrayBuffer(4)).fill(1), 5);
  for (let i = 0; i < 100; i++) giveWay();
  expect(wait).toHaveBeenCalled();
  expect(wait.mock.calls.length).toBeLessThan(100);
});

test('other jobs run beside a long search, and pause again while its answer is drawn', async () => {
  const priority = new AnswerPriority();
  priority.answerStarted();
  await expect.poll(() => priority.flag[0], { timeout: 30_000 }).toBe(0);
  priority.answerEnded();
  expect(priority.flag[0]).toBe(1);
  await expect.poll(() => priority.flag[0], { timeout: 30_000 }).toBe(0);
});
