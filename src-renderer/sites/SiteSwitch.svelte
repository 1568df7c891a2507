<script lang="ts">
  import type { Study } from '../../src-core/model/study';
  import Segmented from '../components/Segmented.svelte';
  import { getWorkspace } from '../state/workspace';
  import { siteBudget, speciesBudget } from './site-budget';

  const OPTIONS = [
    { value: 'species', text: 'Species', meaning: 'Protect species one by one' },
    { value: 'sites', text: 'Sites', meaning: 'Protect whole sites, with every species in them' },
  ] as const;

  const { project, species, sites } = getWorkspace();
  /** A budget for species means little for sites, so each side comes back to its own. */
  let other: Study['budget'] | undefined;

  function onchange(choose: 'species' | 'sites'): void {
    const budget = other ?? (choose === 'sites' ? siteBudget(sites.list) : speciesBudget(species));
    other = project.budget;
    project.change({ choose, budget });
  }
</script>

<Segmented
  label="What to choose"
  value={project.choosesSites ? 'sites' : 'species'}
  options={OPTIONS}
  {onchange}
/>
