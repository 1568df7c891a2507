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
  /** A click in the drawing or on the map. It selects, or under My selection takes a candidate in or out. */
  readonly click: (list: CandidateList, one: number, additive: boolean) => void;
}

/** Call while a component is set up: the jobs of the workspace end with it. */
export function createWorkspace(project: Project): Workspace {
  const species = new SpeciesList(project);
  const sites = new SiteList(project);
  const focus = new Focus(project);
  return {
    project,
    results: new Results(project),
    species,
    sites,
    get candidates() {
      return { species, site: sites }[project.noun];
    },
    focus,
    click(list, one, additive) {
      if (focus.panel === 'selection' && list.noun === project.noun) list.toggleMine([one]);
      else focus.pick(one, additive, list.noun);
    },
  };
}

export const [getWorkspace, setWorkspace] = createContext<Workspace>();
