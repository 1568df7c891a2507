<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import Fit from './fit/Fit.svelte';
  import LengthRule from './LengthRule.svelte';
  import { hasStaleLengths, isCalibrated, needsRoot } from './length-state';
  import { removeEstimate } from './remove-estimate';

  const { project } = getWorkspace();
  const { loaded } = $derived(project);
  const { calibration } = $derived(project.completion);

  const estimate = (): void => void (app.dialog = 'lengths');
  const remove = (): void => removeEstimate(project);
</script>

<section class="stack" aria-label="Branch lengths">
  {#if calibration && isCalibrated(loaded)}
    <div class="head row">
      <h3 class="eyebrow grow">Estimated lengths</h3>
      <button class="link" aria-label="Change the estimate" onclick={estimate}>Change</button>
      <button class="link" aria-label="Remove the estimate" onclick={remove}>Remove</button>
    </div>
    <Fit fit={calibration.fit} />
  {:else if hasStaleLengths(loaded)}
    <div class="callout warning stack">
      <h3>The estimated lengths are out of date</h3>
      <p>The root, the species or a probability has changed since, so they are not used.</p>
      <div class="row">
        <button class="button primary" onclick={estimate}><Ruler size={15} />Estimate again…</button>
        <button class="button" onclick={remove}>Remove the estimate</button>
      </div>
    </div>
  {:else}
    <div class="callout good stack">
      <h3>Give this network real branch lengths</h3>
      <p>
        Which species are best depends on them. {needsRoot(loaded) ? 'Choose the root, and' : ''} NetPD estimates
        them from your gene trees or a matrix of distances.
      </p>
      <div class="row">
        <button class="button primary" onclick={estimate}><Ruler size={15} />Estimate lengths…</button>
        <button class="button quiet" onclick={() => app.showHelp('calibration.md')}>How it works</button>
      </div>
    </div>
  {/if}
</section>
{#if loaded.offersLengthRule}<LengthRule />{/if}

<style>
  .head {
    gap: 12px;
  }
  .callout {
    padding: 12px 14px 14px;
  }
  .callout h3 {
    font-size: 14px;
  }
</style>
