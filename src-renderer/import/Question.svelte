<script lang="ts">
  interface Props {
    message: string;
    /** The other readings on offer. */
    answers: readonly { label: string; run: () => void }[];
    /** Keeps the reading, and ends the warning. */
    onconfirm: () => void;
  }

  let { message, answers, onconfirm }: Props = $props();
</script>

<div class="callout warning stack" role="group" aria-label="A question about the table">
  <p>{message}</p>
  <div class="row wrap">
    {#each answers as { label, run }, at (at)}<button class="button small" onclick={run}>
        {label}
      </button>{/each}
    <button class="button small" onclick={onconfirm}>It is right as read</button>
  </div>
</div>
