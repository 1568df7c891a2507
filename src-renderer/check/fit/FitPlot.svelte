<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { formatNumber } from '../../../src-core/base/words/numbers';
  import type { PairFit } from '../../../src-core/input/calibration/diagnostics';
  import { displayName } from '../../../src-core/output/wording/names';

  /** `marked` stand out from the other points. */
  let { points, marked }: { points: readonly PairFit[]; marked: readonly PairFit[] } = $props();

  const WIDTH = 356;
  const HEIGHT = 200;
  const MARGIN = { top: 10, right: 16, bottom: 34, left: 58 };
  const TICKS = 4;
  const distances = $derived(points.flatMap(({ observed, fitted }) => [observed, fitted]));
  const both = $derived(scaleLinear([Math.min(...distances), Math.max(...distances)], [0, 1]).nice());
  const x = $derived(both.copy().range([MARGIN.left, WIDTH - MARGIN.right]));
  const y = $derived(both.copy().range([HEIGHT - MARGIN.bottom, MARGIN.top]));
  const [least, most] = $derived(both.domain());

  const describe = ({ species, observed, fitted }: PairFit): string =>
    `${species.map(displayName).join(' and ')}: observed ${formatNumber(observed)}, fitted ${formatNumber(fitted)}`;
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="Observed against fitted distances">
  {#each both.ticks(TICKS) as tick (tick)}
    <path class="grid" d="M{x(least)},{y(tick)}H{x(most)}M{x(tick)},{y(least)}V{y(most)}" />
    <text x={MARGIN.left - 6} y={y(tick) + 3.5} text-anchor="end">{formatNumber(tick)}</text>
    <text x={x(tick)} y={HEIGHT - MARGIN.bottom + 14}>{formatNumber(tick)}</text>
  {/each}
  <text x={(x(least) + x(most)) / 2} y={HEIGHT - 3}>Fitted distance</text>
  <text transform="translate(10 {(y(least) + y(most)) / 2}) rotate(-90)">Observed distance</text>
  <path class="equal" d="M{x(least)},{y(least)}L{x(most)},{y(most)}" />
  {#each points as point, at (at)}
    <circle cx={x(point.fitted)} cy={y(point.observed)} r={points.length > 300 ? 1.8 : 2.8}>
      <title>{describe(point)}</title>
    </circle>
  {/each}
  {#each marked as point, at (at)}
    <circle class="marked" cx={x(point.fitted)} cy={y(point.observed)} r="3.6">
      <title>{describe(point)}</title>
    </circle>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
  }
  text {
    fill: var(--text-muted);
    font-size: 11px;
  }
  text:not([text-anchor]) {
    text-anchor: middle;
  }
  .grid {
    stroke: var(--border);
  }
  .equal {
    stroke: var(--text-muted);
    stroke-dasharray: 4 3;
  }
  circle {
    fill: var(--accent);
    fill-opacity: 0.55;
  }
  .marked {
    fill: var(--greedy);
    fill-opacity: 1;
    stroke: var(--surface);
  }
</style>
