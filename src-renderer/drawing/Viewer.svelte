<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { textOfParts } from '../../src-core/output/figure/shapes';
  import type { Point, Size } from '../../src-core/output/layout/geometry';
  import type { Description } from './describe';
  import NamePartsText from './NamePartsText.svelte';

  /** The area in which a network or a map is explored. It takes the focus, and says what the user is on. */
  interface Props extends HTMLAttributes<HTMLElement> {
    /** Draws the content, once the area has a size. */
    children: Snippet;
    size: Size;
    tooltip?: Description;
    tooltipPixel?: Point;
    /** What the keyboard is on, for screen readers. */
    spoken?: Description;
    onturnwheel: (event: WheelEvent) => void;
  }

  /** The pixels between the pointer and the tooltip, which opens toward the middle of the area. */
  const GAP = 14;

  let {
    children,
    size = $bindable(),
    tooltip,
    tooltipPixel,
    spoken,
    onturnwheel,
    ...attributes
  }: Props = $props();
  let element: HTMLElement;

  export const focus = (): void => element.focus();

  function onwheelcapture(event: WheelEvent): void {
    event.preventDefault();
    // Cytoscape would zoom as well.
    event.stopPropagation();
    onturnwheel(event);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="viewer"
  class:pointing={tooltip}
  role="application"
  tabindex="0"
  bind:this={element}
  bind:clientWidth={null, (width) => (size = { ...size, width: width ?? 0 })}
  bind:clientHeight={null, (height) => (size = { ...size, height: height ?? 0 })}
  {onwheelcapture}
  {...attributes}
>
  {#if size.width > 0 && size.height > 0}{@render children()}{/if}
  {#if tooltip && tooltipPixel}
    {@const { x, y } = tooltipPixel}
    {@const across = x > size.width / 2 ? `right: ${size.width - x + GAP}px` : `left: ${x + GAP}px`}
    {@const down = y > size.height / 2 ? `bottom: ${size.height - y + GAP}px` : `top: ${y + GAP}px`}
    <div class="tooltip" aria-hidden="true" style="{across}; {down}">
      <strong><NamePartsText parts={tooltip.heading} /></strong>
      {#each tooltip.details as line, i (i)}<span>{line}</span>{/each}
    </div>
  {/if}
  <p class="visually-hidden" aria-live="polite">
    {spoken && [textOfParts(spoken.heading), ...spoken.details].join('. ')}
  </p>
</div>

<style>
  .viewer {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    outline: 0;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .viewer:focus-visible::after {
    position: absolute;
    inset: 2px;
    border: 2px solid var(--accent);
    border-radius: var(--radius);
    content: '';
    pointer-events: none;
  }
  .pointing {
    cursor: pointer;
  }
  .tooltip {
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
  span {
    color: var(--text-muted);
  }
</style>
