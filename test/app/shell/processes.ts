import { existsSync, readFileSync } from 'node:fs';
import { expect, type App } from '../support/app';

const processesOf = (app: App) => app.electron.evaluate(({ app }) => app.getAppMetrics());

export async function solverIds(app: App) {
  const all = await processesOf(app);
  return all.filter(({ name }) => name === 'NetPD solver').map(({ pid }) => pid);
}

export async function killSolver(app: App) {
  await expect.poll(() => solverIds(app)).toHaveLength(1);
  const [id] = await solverIds(app);
  process.kill(id, 'SIGKILL');
  return id;
}

function isRunning(id: number) {
  try {
    process.kill(id, 0);
    // In a container, nothing may collect a process that has ended.
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Does what `end` says, and checks that every process of the app is then gone. */
export async function expectNoneLeftAfter(app: App, end: () => Promise<unknown>) {
  const ids = (await processesOf(app)).map(({ pid }) => pid);
  expect(ids.filter(isRunning).length).toBeGreaterThanOrEqual(3);
  await end();
  await expect.poll(() => ids.filter(isRunning)).toEqual([]);
}
