<script lang="ts">
  import { formatAmount, formatShare, shareOf } from '../../src-core/base/words/numbers';
  import { countOf } from '../../src-core/base/words/words';
  import type { Noun } from '../../src-core/model/candidate-kinds';
  import { curveChart, type CurveData } from '../../src-core/output/figure/curve-chart';
  import type { CurvePoint } from '../../src-core/solve/curve';

  interface Props {
    data: CurveData;
    noun: Noun;
    /** The present answer. */
    mark: { budget: number; score: number } | undefined;
    onpick: (point: CurvePoint) => void;
  }

  let { data, noun, mark, onpick }: Props = $props();
  let width = $state(240);
  let height = $state(144);
  let pointer = $state<number>();

  const plot = $derived({ left: 36, top: 8, right: width - 10, bottom: height - 20 });
  const { x, place, xTicks, yTicks, paths } = $derived(curveChart(data, plot));
  const hovered = $derived(pointer === undefined ? undefined : nearest(x.invert(pointer)));
  const others = $derived(data.comparison.find(({ budget }) => budget === hovered?.budget));
  const floor = $derived(data.floor ?? 0);
  const percent = (score: number): string => formatShare(shareOf(score - floor, data.total - floor));

  function nearest(budget: number): CurvePoint | undefined {
    const away = (point: CurvePoint): number => Math.abs(point.budget - budget);
    return data.points.reduce<CurvePoint | undefined>((a, b) => (a && away(a) <= away(b) ? a : b), undefined);
  }

  function follow(event: PointerEvent & { currentTarget: HTMLElement }): void {
    pointer = event.clientX - event.currentTarget.getBoundingClientRect().left;
    if (event.buttons === 1 && hovered && hovered.budget !== mark?.budget) onpick(hovered);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const now = mark?.budget ?? -1;
    const lower = data.points.filter(({ budget }) => budget < now).at(-1);
    const higher = data.points.find(({ budget }) => budget > now);
    const point = { ArrowLeft: lower, ArrowDown: lower, ArrowRight: higher, ArrowUp: higher }[key];
    if (point) onpick(point);
  }
</script>

<div
  class="chart"
  role="slider"
  tabindex="0"
  aria-label="Curve of diversity"
  aria-valuemin={0}
  aria-valuemax={x.domain()[1]}
  aria-valuenow={mark?.budget ?? 0}
  aria-valuetext={mark &&
    `${formatAmount(mark.budget)} ${floor > 0 ? 'averts' : 'keeps'} ${percent(mark.score)}`}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={follow}
  onpointermove={follow}
  onpointerleave={() => (pointer = undefined)}
  {onkeydown}
>
  <svg width="100%" {height} aria-hidden="true">
    {#each yTicks as { at, text } (text)}
      <path class="grid" d="M{plot.left} {at}H{plot.right}" />
      <text x={plot.left - 6} y={at + 4} text-anchor="end">{text}</text>
    {/each}
    {#each data.points.length > 1 ? xTicks : [] as { at, text } (at)}
      <text x={at} y={height - 4} text-anchor="middle">{text}</text>
    {/each}
    {#each ['underBest', 'doubt', 'random', 'list', 'richest', 'greedy', 'best'] as const as name (name)}
      <path class={name} d={paths[name]} />
    {/each}
    {#if hovered}<path class="guide" d="M{x(hovered.budget)} {plot.top}V{plot.bottom}" />{/if}
    {#if mark && data.points.length > 1}
      {@const at = place(Math.min(mark.budget, x.domain()[1]), mark.score)}
      <circle cx={at.x} cy={at.y} r="5" />
    {/if}
  </svg>
  {#if hovered}
    <div class="reading number" class:left={(pointer ?? 0) > width * 0.55}>
      <strong>
        {data.kind === 'count' ? countOf(hovered.budget, noun) : formatAmount(hovered.exactBudget)}
      </strong>
      <span>{hovered.status === 'optimal' ? 'Best' : 'Best found'} {percent(hovered.score)}</span>
      {#if others}
        <span>Greedy {percent(others.greedy)}</span>
        {#if others.list !== undefined}<span>EDGE2 list {percent(others.list)}</span>{/if}
        {#if others.richest !== undefined}<span>Richest sites {percent(others.richest)}</span>{/if}
        <span>Random {percent(others.random)}</span>
      {/if}
    </div>
  {/if}
</div>

<style>
  .chart {
    position: relative;
    flex: 1 0 92px;
    max-height: 176px;
    border-radius: 4px;
    cursor: pointer;
    user-select: none;
  }
  svg {
    position: absolute;
    overflow: visible;
  }
  text {
    fill: var(--text-muted);
    font-size: 10.5px;
  }
  path {
    fill: none;
    stroke-linejoin: round;
  }
  .grid {
    stroke: var(--border);
  }
  .guide {
    stroke: var(--text-muted);
  }
  .underBest,
  .doubt {
    fill: var(--accent);
    opacity: 0.08;
  }
  .doubt {
    opacity: 0.3;
  }
  .best {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .greedy {
    stroke: var(--greedy);
    stroke-width: 1.6;
    stroke-dasharray: 4 3;
  }
  .list,
  .richest {
    stroke: var(--list);
    stroke-width: 1.6;
    stroke-dasharray: 8 3 2 3;
  }
  .random {
    stroke: var(--text-muted);
    stroke-width: 1.4;
    stroke-dasharray: 1.5 3;
  }
  circle {
    fill: var(--accent);
    stroke: var(--bg);
    stroke-width: 2;
  }
  .reading {
    position: absolute;
    right: 4px;
    bottom: 24px;
    display: grid;
    padding: 4px 8px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--surface);
    font-size: 11px;
    pointer-events: none;
  }
  .left {
    right: auto;
    left: 38px;
  }
</style>
