import { createContext } from 'svelte';
import type { Focus } from './focus.svelte';
import type { Project } from './project.svelte';
import type { Results } from './results.svelte';
import type { Species } from './species.svelte';

/** What the views of an open project share. */
export interface Workspace {
  readonly project: Project;
  readonly results: Results;
  readonly species: Species;
  readonly focus: Focus;
}

export const [getWorkspace, setWorkspace] = createContext<Workspace>();
