<script lang="ts">
  import { untrack } from 'svelte';
  import { commitTyping } from './typed-field';

  interface Props {
    label: string;
    /** Absent while the dialog's choices are being read, or cannot be used. */
    run?: () => unknown;
  }

  let { label, run }: Props = $props();
  /** A click on a value that was just typed comes before that value is read, so it waits, until the user does something else. */
  let isWanted = $state(false);
  let isRunning = $state(false);

  async function start(): Promise<void> {
    isWanted = false;
    isRunning = true;
    try {
      await run?.();
    } finally {
      isRunning = false;
    }
  }

  $effect(() => {
    if (isWanted && run !== undefined) untrack(() => void start());
  });

  const forget = (): void => void (isWanted = false);
</script>

<svelte:window onpointerdowncapture={forget} onkeydowncapture={forget} ondropcapture={forget} />

<!-- The field keeps the focus through the press, so that nothing moves from under the pointer. -->
<button
  class="button primary"
  aria-disabled={run === undefined || isRunning}
  onmousedown={(event) => event.preventDefault()}
  onclick={() => (isWanted = !isRunning && commitTyping())}
>
  {label}
</button>

<style>
  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
</style>
