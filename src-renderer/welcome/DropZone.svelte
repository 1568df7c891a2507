<script lang="ts">
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { addOrOpen, receive } from '../state/take-files';

  /**
   * How many elements the drag is within. Entering a child fires before leaving its parent, so both are counted.
   */
  let depth = $state(0);

  const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') === true;

  async function ondrop(event: DragEvent): Promise<void> {
    depth = 0;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    await receive(await bridge.openDropped(...files), addOrOpen);
  }
</script>

<svelte:window
  ondragenter={(event) => holdsFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}<div>
    {app.project ? 'Drop to add data, or to open a network' : 'Drop your tree and its data, in any order'}
  </div>{/if}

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
