import type { Scope } from '../../src-core/model/completion';
import type { Project } from '../state/project.svelte';

/** Changes the names under one rule of the scope. An empty list takes the rule away. */
export function changeScope(
  project: Project,
  rule: 'drop' | 'clade',
  change: (names: readonly string[]) => readonly string[],
): void {
  project.change(({ completion }) => {
    const names = [...new Set(change(completion.scope?.[rule] ?? []))];
    const scope: Scope = { ...completion.scope, [rule]: names.length > 0 ? names : undefined };
    return { completion: { ...completion, scope } };
  });
}

export function leaveOut(project: Project, names: readonly string[]): void {
  changeScope(project, 'drop', (earlier) => [...earlier, ...names]);
}
