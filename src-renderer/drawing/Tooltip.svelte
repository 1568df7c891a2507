<script lang="ts">
  import type { Point } from '../../src-core/output/layout/geometry';
  import type { Description } from './describe';
  import NamePartsText from './NamePartsText.svelte';

  interface Props {
    description: Description;
    at: Point;
    /** The size of the area that the tooltip has to stay in. */
    width: number;
    height: number;
  }

  let { description, at, width, height }: Props = $props();
  const GAP = 14;
  const opensLeft = $derived(at.x > width / 2);
  const opensUp = $derived(at.y > height / 2);
</script>

<div
  aria-hidden="true"
  style:left={opensLeft ? undefined : `${at.x + GAP}px`}
  style:right={opensLeft ? `${width - at.x + GAP}px` : undefined}
  style:top={opensUp ? undefined : `${at.y + GAP}px`}
  style:bottom={opensUp ? `${height - at.y + GAP}px` : undefined}
>
  <strong><NamePartsText parts={description.heading} /></strong>
  {#each description.details as line, i (i)}<span>{line}</span>{/each}
</div>

<style>
  div {
    position: absolute;
    z-index: 2;
    display: grid;
    max-width: 300px;
    padding: 6px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: 12px;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  strong {
    font-weight: 600;
  }
  span {
    color: var(--text-muted);
  }
</style>
