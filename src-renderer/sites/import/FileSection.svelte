<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { SiteMap } from '../../../src-core/input/sites/records/geometry';
  import Busy from '../../components/Busy.svelte';
  import JobFault from '../../components/JobFault.svelte';
  import MapPreview from './MapPreview.svelte';

  interface Props {
    title: string;
    name: string;
    map?: SiteMap;
    /** What the sites on the map are coloured by. */
    values?: ArrayLike<number>;
    /** What those values are. */
    keyTitle?: string;
    keyWords?: readonly string[];
    /** The reading, unless the section shows its state itself. */
    job?: ComponentProps<typeof JobFault>['job'] & { state: string };
    /** What was read, in a line. */
    summary?: string;
    onremove?: () => void;
    controls: Snippet;
    children: Snippet;
  }

  let { title, name, job, summary, map, values, keyTitle, keyWords, onremove, controls, children }: Props =
    $props();
  let section: HTMLElement;

  // A change to one file can leave another, further down, unreadable.
  $effect(() => void (job?.fault && section.scrollIntoView({ block: 'nearest' })));
</script>

<section bind:this={section} aria-label={title} aria-busy={job?.state === 'running'}>
  <div class="stack grow">
    <div class="row">
      <h3>{title}</h3>
      <span class="hint clipped grow">{name}</span>
      {#if onremove}<button class="link" aria-label="Remove {name}" onclick={onremove}>Remove</button>{/if}
    </div>
    {#if summary}<p><strong data-testid="sites-read">{summary}</strong></p>{/if}
    <div class="controls row wrap">{@render controls()}</div>
    {@render children()}
    {#if job}<JobFault {job} />{/if}
    {#if job?.state === 'running'}<Busy text="Reading {name}…" />{/if}
  </div>
  {#if map}
    <MapPreview {map} {values} {keyTitle} {keyWords} />
  {/if}
</section>

<style>
  section {
    display: flex;
    gap: 16px;
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
  .controls {
    gap: 6px 10px;
  }
</style>
