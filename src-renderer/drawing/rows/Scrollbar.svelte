<script lang="ts">
  interface Props {
    /** The part of the drawing that is in view, in shares of its height. */
    top: number;
    bottom: number;
    /** Asks to scroll down by this share of the drawing's height. */
    onscroll: (share: number) => void;
  }

  let { top, bottom, onscroll }: Props = $props();
  let height = $state(1);
  const SHORTEST_THUMB = 28;
  const hidden = $derived(1 - (bottom - top));
  const thumb = $derived(Math.max((1 - hidden) * height, SHORTEST_THUMB));

  /** Brings the middle of the thumb under the pointer. */
  function follow(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    onscroll(((event.offsetY - thumb / 2) / (height - thumb)) * hidden - top);
  }
</script>

<!-- The keyboard scrolls through the drawing itself. -->
{#if hidden > 0.01}
  <div
    class="track"
    aria-hidden="true"
    bind:clientHeight={height}
    onpointerdown={follow}
    onpointermove={follow}
  >
    <div style:top="{(top / hidden) * (height - thumb)}px" style:height="{thumb}px"></div>
  </div>
{/if}

<style>
  .track {
    position: absolute;
    inset: 4px 0 4px auto;
    width: 12px;
    cursor: default;
  }
  .track div {
    position: absolute;
    inset-inline: 3px;
    border-radius: 3px;
    background: var(--border-strong);
    pointer-events: none;
  }
  .track:hover div {
    background: var(--text-muted);
  }
</style>
