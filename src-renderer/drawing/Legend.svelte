<script lang="ts">
  import { caveatsOf } from '../../src-core/output/figure/captions';
  import { ringsOf } from '../../src-core/output/figure/circle';
  import type { DrawingContent } from '../../src-core/output/figure/drawing-content';
  import { networkKey, ringKey, scaleBarEntry } from '../../src-core/output/figure/legend';
  import { scaleBar } from '../../src-core/output/layout/row-scene';
  import LegendItem from './LegendItem.svelte';
  import type { StageSummary } from './stage';

  interface Props {
    content: DrawingContent;
    summary: StageSummary;
    isRound: boolean;
    onunit?: (unit: string | undefined) => void;
  }

  let { content, summary, isRound, onunit }: Props = $props();
  const { view, palette, annotations } = $derived(content);
  const bar = $derived(scaleBar(summary.layout, summary.treeWidth));
  const minorEdges = $derived(
    summary.layout.tree.minorEdges.length === 0 ? undefined : isRound ? 'chords' : 'arrows',
  );
  const rings = $derived(ringsOf(isRound ? annotations : { ...annotations, column: undefined }));
  const remarks = $derived([...caveatsOf(summary.layout, view), summary.note ?? ''].join(' '));
</script>

<ul aria-label="Legend">
  {#each networkKey(content, { minorEdges }) as entry, i (i)}<li><LegendItem {...entry} /></li>{/each}
  {#each rings as ring, i (i)}
    <li>
      {#each ringKey(ring, 11.5) as entry, j (j)}<LegendItem {...entry} />{/each}
    </li>
  {/each}
</ul>
<p>
  {#if summary.layout.span !== undefined}
    <span class="scale" title="Branch length">
      {#if bar}<LegendItem {...scaleBarEntry(bar, palette.text)} />{:else}{content.unit
          ? 'Ages in'
          : 'Ages'}{/if}
      <input
        aria-label="Unit of the branch lengths"
        title="The unit of the branch lengths, such as Myr. It follows every score."
        placeholder="Set unit"
        maxlength="30"
        style:width="{Math.max(8, (content.unit?.length ?? 0) + 1)}ch"
        spellcheck="false"
        value={content.unit ?? ''}
        onchange={({ currentTarget }) => onunit?.(currentTarget.value.trim() || undefined)}
      />
    </span>
  {/if}
  <span class="remarks" title={remarks}>{remarks}</span>
</p>

<style>
  ul,
  p {
    display: flex;
    gap: 2px 14px;
  }
  ul,
  li {
    flex-wrap: wrap;
  }
  li,
  .scale {
    display: flex;
    gap: 2px 5px;
    align-items: center;
    white-space: nowrap;
  }
  .scale {
    color: var(--text);
  }
  .remarks {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @container drawing (width < 460px) {
    p {
      flex-wrap: wrap;
    }
    .remarks {
      white-space: normal;
    }
  }
  input::placeholder {
    color: var(--accent);
  }
  input:placeholder-shown:not(:focus) {
    border-color: transparent;
    cursor: pointer;
  }
  input {
    min-height: 0;
    height: 16px;
    padding: 0 1px;
    border: 0;
    border-bottom: 1px dotted var(--text-muted);
    border-radius: 0;
    background: none;
  }
</style>
