<script lang="ts">
  import { caveatsOf } from '../../src-core/output/figure/captions';
  import { FULL_SHADE, SHADES, strokeOf } from '../../src-core/output/figure/palette';
  import { scaleBar, type Scene } from '../../src-core/output/layout/scene';
  import type { ViewOptions } from '../../src-core/output/layout/view-options';
  import { LOWEST_LEGIBLE_ROW } from './elements';
  import type { Marks } from './marks';
  import type { DrawingTheme } from './theme';

  interface Props {
    scene: Scene;
    marks: Marks;
    view: ViewOptions;
    theme: DrawingTheme;
    zoom: number;
  }

  let { scene, marks, view, theme, zoom }: Props = $props();
  const bar = $derived(scaleBar(scene, zoom));
</script>

{#snippet swatch(shade: number, x: number, length: number)}
  {@const { colour, width } = strokeOf(shade, theme)}
  <path d="M{x} 6h{length}" stroke={colour} stroke-width={width} />
{/snippet}

<ul aria-label="Legend">
  {#if marks.missing?.length}
    <li>
      <svg width="20">
        <path d="M1 6h19" stroke={theme.warning} stroke-width="2" stroke-dasharray="2 3" />
      </svg>
      Length not given
    </li>
  {:else}
    <li><svg width="8"><circle cx="4" cy="6" r="4" fill={theme.kept} /></svg>Chosen</li>
    <li
      title="The chance that a feature which arose on a branch survives: the bolder, the likelier, up to 100%"
    >
      <svg width={FULL_SHADE * 3}>
        {#each SHADES.slice(1) as shade (shade)}{@render swatch(shade, (shade - 1) * 3, 3.3)}{/each}
      </svg>
      Share kept
    </li>
    <li><svg width="18">{@render swatch(0, 0, 18)}</svg>Lost</li>
  {/if}
  {#if scene.tree.minorEdges.length > 0}
    <li
      title="A minor edge: it leads to a hybrid from its less likely parent, and its number is the inheritance probability"
    >
      <svg width="25" fill={theme.muted}>
        <path d="M0 6h18" stroke={theme.muted} stroke-width="1.3" stroke-dasharray="4 3" />
        <path d="M25 6l-7 -3v6z" />
      </svg>
      Into a hybrid
    </li>
  {/if}
  {#if marks.mine?.length}
    <li>
      <svg width="12"><circle cx="6" cy="6" r="5" fill="none" stroke={theme.text} stroke-width="1.5" /></svg>
      My selection
    </li>
  {/if}
</ul>
<p>
  {#if bar}
    <span class="scale" title="Branch length">
      <svg width={bar.pixels + 1}><path d="M0.5 3v6m0 -3h{bar.pixels}m0 -3v6" stroke={theme.text} /></svg>
      {bar.text}
    </span>
  {/if}
  {caveatsOf(scene, view).join(' ')}
  {#if scene.rowHeight * zoom < LOWEST_LEGIBLE_ROW}Zoom in to read the names.{/if}
</p>

<style>
  ul,
  p {
    display: flex;
    gap: 2px 14px;
    margin: 0;
    padding: 0;
  }
  ul {
    flex-wrap: wrap;
  }
  li,
  .scale {
    display: flex;
    gap: 6px;
    align-items: center;
    white-space: nowrap;
  }
  .scale {
    color: var(--text);
  }
  svg {
    flex: none;
    height: 12px;
  }
</style>
