<script lang="ts">
  import { ageTicks } from '../../src-core/output/layout/age-axis';

  interface Props {
    age: number;
    /** The length that `pixels` stand for. */
    span: number;
    pixels: number;
    /** Where the root is. */
    left: number;
  }

  let { age, span, pixels, left }: Props = $props();
  const ticks = $derived(ageTicks(age, span, pixels, 50));
</script>

<svg role="img" aria-label="Axis of ages">
  <g transform="translate({left} 0.5)">
    <path d="M0 0H{ticks[0].at}{ticks.map(({ at }) => `M${at} 0v4`).join('')}" />
    {#each ticks as { at, text } (at)}<text x={at} y="15">{text}</text>{/each}
  </g>
</svg>

<style>
  svg {
    flex: none;
    width: 100%;
    height: 18px;
    fill: var(--text-muted);
    font-size: 10.5px;
    text-anchor: middle;
  }
  path {
    stroke: var(--text-muted);
  }
</style>
