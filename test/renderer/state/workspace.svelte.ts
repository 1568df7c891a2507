import { flushSync } from 'svelte';
import { onTestFinished, vi } from 'vitest';
import { app } from '../../../src-renderer/state/app.svelte';
import { createWorkspace } from '../../../src-renderer/state/workspace';
import { main } from './bridge';

export const TREE = '((A:1,B:2):4,(C:3,D:6):1);';

/** Waits until the state has nothing more to ask, but for the jobs that start after a delay. */
export async function settled() {
  let asked;
  do {
    asked = main.asked.length;
    flushSync();
    await new Promise((resolve) => setTimeout(resolve, 2));
  } while (main.running > 0 || main.asked.length > asked);
}

/** Waits for the output of a job that starts after a delay. */
export const outputOf = (job) => vi.waitUntil(() => job.output, { timeout: 60_000 });

/** Opens a network as the window does, and gives what its views share. `change` edits the study and waits. */
export async function open(text = TREE, study = {}) {
  await app.open(main.add('network.nwk', text));
  const { project } = app;
  let workspace;
  onTestFinished($effect.root(() => void (workspace = createWorkspace(project))));
  const change = async (edit) => {
    const fault = await project.attempt(edit);
    await settled();
    return fault;
  };
  await change(study);
  const chosen = () => workspace.candidates.namesOf(workspace.results.answer.chosen);
  return Object.assign(workspace, { change, chosen });
}

export function sitesFrom(csv) {
  const { sourceId: id, name } = main.add('sites.csv', csv);
  return { sites: { occurrences: { id, name } }, choose: 'sites' };
}

export const count = (amount) => ({ budget: { kind: 'count', amount } });
export const money = (amount) => ({ budget: { kind: 'money', amount } });
