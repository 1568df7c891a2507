<script lang="ts">
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';

  /** Entering a child fires before leaving its parent, so the two are counted. */
  let depth = $state(0);

  const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;

  async function ondrop(event: DragEvent): Promise<void> {
    depth = 0;
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    const reply = await bridge.openDropped(file);
    if (reply.ok && app.dialog === 'import') app.importTable(reply.value);
    else await app.receive(reply);
  }
</script>

<svelte:window
  ondragenter={(event) => holdsFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}<div>Drop to open</div>{/if}

<style>
  div {
    position: fixed;
    inset: 10px;
    z-index: 30;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 22px;
    font-weight: 600;
    opacity: 0.94;
    pointer-events: none;
  }
</style>
