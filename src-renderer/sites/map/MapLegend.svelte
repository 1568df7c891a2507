<script lang="ts">
  import { classColours, type MapPalette } from '../../../src-core/output/map/map-colours';
  import type { MapScene } from '../../../src-core/output/map/map-scene';
  import { mapScaleBar, type MapView } from '../../../src-core/output/map/map-view';
  import type { MapChoice } from '../../../src-core/output/map/paint-choice';
  import type { Shading } from '../../../src-core/output/map/paint-map';

  interface Props {
    scene: MapScene;
    view: MapView;
    palette: MapPalette;
    /** What the colours stand for. */
    name: string;
    shading: Shading;
    choice: MapChoice;
    hasMine: boolean;
  }

  const SWATCH = 32;

  let { scene, view, palette, name, shading, choice, hasMine }: Props = $props();
  const { labels, breaks } = $derived(shading.scale);
  const bar = $derived(view.width > 0 ? mapScaleBar(scene, view, 80) : undefined);
</script>

<div class="legend hint">
  <svg
    width={SWATCH * (breaks.length - 1) + 14}
    height="23"
    role="img"
    aria-label="{name}, from {labels[0].text} to {labels.at(-1)?.text}"
  >
    {#each classColours(shading.scale, palette) as fill, i (i)}
      <rect x={i * SWATCH} y="1" width={SWATCH} height="8" {fill} />
    {/each}
    {#each labels as { text, at } (at)}<text
        x={at * SWATCH}
        y="21"
        text-anchor={at === 0 ? 'start' : 'middle'}
      >
        {text}
      </text>
    {/each}
  </svg>
  <ul aria-label="Legend of the map">
    {#if choice.chosen.length > 0}
      <li><svg width="10" height="10"><circle cx="5" cy="5" r="5" fill={palette.chosen} /></svg>Chosen</li>
    {/if}
    {#if choice.kept.length > 0}
      <li><svg width="9" height="9"><rect width="9" height="9" fill={palette.text} /></svg>Must keep</li>
    {/if}
    {#if shading.excluded.length > 0}
      <li>
        <svg width="12" height="12">
          <rect width="12" height="12" fill={palette.excluded} />
          <path d="M3 3l6 6m0 -6l-6 6" stroke={palette.muted} />
        </svg>
        Excluded
      </li>
    {/if}
    {#if hasMine}
      <li>
        <svg width="12" height="12">
          <circle cx="6" cy="6" r="5" fill="none" stroke={palette.text} stroke-width="1.5" />
        </svg>
        My selection
      </li>
    {/if}
  </ul>
  <p class="row">
    {#if bar}
      <svg width={bar.pixels + 1} height="8">
        <path d="M0.5 1v5h{bar.pixels}v-5" fill="none" stroke={palette.text} />
      </svg>
      <span class="bar number" data-testid="scale-bar">{bar.text}</span>
    {/if}
    <span class="credit grow clipped" title={scene.credit}>
      {scene.projection.kind === 'plane' ? scene.projection.name : 'Outlines: Natural Earth'}
    </span>
  </p>
</div>

<style>
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    align-items: center;
    padding: 8px 14px;
    font-size: 11.5px;
  }
  text {
    fill: var(--text-muted);
    font-size: 10px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }
  li {
    display: flex;
    gap: 5px;
    align-items: center;
    white-space: nowrap;
  }
  p {
    flex: 1 0 100%;
    min-width: 0;
  }
  .bar {
    color: var(--text);
  }
  .credit {
    font-size: 10.5px;
    text-align: right;
  }
</style>
