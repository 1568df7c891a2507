<script lang="ts">
  import { caveatsOf } from '../../src-core/output/figure/captions';
  import { FULL_SHADE, SHADES, strokeOf } from '../../src-core/output/figure/palette';
  import { scaleBar } from '../../src-core/output/layout/scene';
  import type { DrawingContent } from './content';
  import type { Summary } from './controls';
  import RingKey from './RingKey.svelte';

  interface Props {
    content: DrawingContent;
    summary: Summary;
    isRound: boolean;
    onunit?: (unit: string | undefined) => void;
  }

  let { content, summary, isRound, onunit }: Props = $props();
  const { tree, marks, view, theme, annotations, chosenWord } = $derived(content);
  const { span, age } = $derived(summary.drawn);
  const bar = $derived(age === undefined ? scaleBar({ span, width: summary.pixels }) : undefined);
  const arrowColour = $derived(isRound ? theme.chord : theme.muted);
  const remarks = $derived([...caveatsOf(summary.drawn, view), summary.note ?? ''].join(' '));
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
    <li><svg width="8"><circle cx="4" cy="6" r="4" fill={theme.kept} /></svg>{chosenWord}</li>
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
  {#if tree.minorEdges.length > 0}
    <li
      title="A minor edge: it leads to a hybrid from its less likely parent, and its number is the inheritance probability"
    >
      <svg width="25" fill={arrowColour}>
        <path d="M0 6h18" stroke={arrowColour} stroke-width="1.3" stroke-dasharray="4 3" />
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
  {#if annotations.redList}<RingKey ring={annotations.redList} />{/if}
  {#if isRound && annotations.column}<RingKey ring={annotations.column} />{/if}
</ul>
<p>
  {#if span !== undefined}
    <span class="scale" title="Branch length">
      {#if bar}
        <svg width={bar.pixels + 1}><path d="M0.5 3v6m0 -3h{bar.pixels}m0 -3v6" stroke={theme.text} /></svg>
      {/if}
      {bar?.text ?? (content.unit ? 'Ages in' : 'Ages')}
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
    color: inherit;
    font: inherit;
  }
  svg {
    flex: none;
    height: 12px;
  }
</style>
