<script lang="ts">
  import {
    BASELINE,
    idOfPath,
    textBoxOf,
    type Shape,
    type TextShape,
  } from '../../src-core/output/figure/shapes';

  let { shapes }: { shapes: readonly Shape[] } = $props();
</script>

{#snippet words({ parts }: TextShape)}
  {#each parts as { text, isItalic }, i (i)}<tspan class:italic={isItalic}>{text}</tspan>{/each}
{/snippet}

{#each shapes as shape, i (i)}
  {#if 'd' in shape}
    <path
      d={shape.d}
      fill={shape.fill ?? 'none'}
      stroke={shape.stroke}
      stroke-width={shape.width}
      stroke-dasharray={shape.dashes?.join(' ')}
      fill-opacity={shape.fillOpacity}
      class:round={shape.isRound}
    />
  {:else}
    <g
      transform="translate({shape.x} {shape.y}) rotate({shape.turn ?? 0})"
      font-size={shape.size}
      font-weight={shape.isBold ? 600 : 400}
      fill={shape.colour}
      text-anchor={shape.anchor}
      data-species={shape.species}
    >
      {#if shape.along !== undefined}
        <path id={idOfPath(shape.along)} d={shape.along} fill="none" />
        <text>
          <textPath href="#{idOfPath(shape.along)}" startOffset="50%">{@render words(shape)}</textPath>
        </text>
      {:else}
        {#if shape.box}<rect
            {...textBoxOf(shape)}
            rx="3"
            fill={shape.box.fill}
            stroke={shape.box.stroke}
          />{/if}
        <text y={BASELINE * shape.size}>{@render words(shape)}</text>
      {/if}
    </g>
  {/if}
{/each}

<style>
  path {
    pointer-events: none;
  }
  .round {
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .italic {
    font-style: italic;
  }
</style>
