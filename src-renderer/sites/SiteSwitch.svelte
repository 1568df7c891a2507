<script lang="ts">
  import { CANDIDATE_KINDS } from '../../src-core/model/candidate-kinds';
  import type { Study } from '../../src-core/model/study';
  import Segmented from '../components/Segmented.svelte';
  import { usualBudget } from '../state/refit-budget';
  import { getWorkspace } from '../state/workspace';

  const OPTIONS = [
    { value: 'species', text: 'Species', meaning: 'Protect species one by one' },
    { value: 'sites', text: 'Sites', meaning: 'Protect whole sites, with every species in them' },
  ] as const;

  const { project } = getWorkspace();
  /** A budget for species means little for sites, so each side comes back to its own. */
  let other: Study['budget'] | undefined;

  function onchange(choose: 'species' | 'sites'): void {
    const budget = other ?? usualBudget(choose === 'sites' ? project.siteRows : project.speciesRows);
    other = project.budget;
    project.change({ choose, budget });
  }
</script>

<Segmented label="What to choose" value={CANDIDATE_KINDS[project.noun].plural} options={OPTIONS} {onchange} />
