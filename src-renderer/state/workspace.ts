import { createContext } from 'svelte';
import { CandidateList } from './candidate-list.svelte';
import { Focus } from './focus.svelte';
import type { Project } from './project.svelte';
import { Results } from './results.svelte';
import { SiteList } from './sites.svelte';
import { SpeciesList } from './species.svelte';

/** What the views of an open project share. */
export interface Workspace {
  readonly project: Project;
  readonly results: Results;
  readonly species: SpeciesList;
  readonly sites: SiteList;
  /** Whichever of the two the budget now buys. It changes, so read it in `$derived`. */
  readonly candidates: CandidateList;
  readonly focus: Focus;
}

/** Call while a component is set up: the jobs of the workspace end with it. */
export function createWorkspace(project: Project): Workspace {
  const species = new SpeciesList(project);
  const sites = new SiteList(project);
  return {
    project,
    results: new Results(project),
    species,
    sites,
    get candidates() {
      return project.choosesSites ? sites : species;
    },
    focus: new Focus(project),
  };
}

export const [getWorkspace, setWorkspace] = createContext<Workspace>();
