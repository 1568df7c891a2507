<script lang="ts">
  interface Props {
    text: string;
    /** The share of the work that is done, from 0 to 1, where it is known. */
    done?: number;
    /** The label of the button that ends it. */
    stop?: string;
    onstop?: () => void;
  }

  let { text, done, stop = 'Cancel', onstop }: Props = $props();
</script>

<div class="busy row">
  <div class="grow">
    <p class="hint">{text}</p>
    <div class="track" role="progressbar" aria-label={text} aria-valuenow={done && Math.round(done * 100)}>
      <div class:unknown={done === undefined} style:width="{(done ?? 0.3) * 100}%"></div>
    </div>
  </div>
  {#if onstop}<button class="button small" onclick={onstop}>{stop}</button>{/if}
</div>

<style>
  /* Work that ends at once should not flash a bar. */
  .busy {
    gap: 12px;
    animation: appear 0s 200ms backwards;
  }
  .track {
    height: 4px;
    margin-top: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  .track > div {
    height: 100%;
    background: var(--accent);
  }
  .unknown {
    animation: slide 1.4s steps(28) infinite;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @keyframes slide {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
