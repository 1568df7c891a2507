import { createContext } from 'svelte';
import type { Sites } from '../sites/sites.svelte';
import type { Choices } from './choices';
import type { Focus } from './focus.svelte';
import type { Project } from './project.svelte';
import type { Results } from './results.svelte';
import type { Species } from './species.svelte';

/** What the views of an open project share. */
export interface Workspace {
  readonly project: Project;
  readonly results: Results;
  readonly species: Species;
  readonly sites: Sites;
  /** Whichever of the two the budget now buys. It changes, so read it in `$derived`. */
  readonly choices: Choices;
  readonly focus: Focus;
}

export const [getWorkspace, setWorkspace] = createContext<Workspace>();
