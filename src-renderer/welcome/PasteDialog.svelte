<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import { openPasted } from './open-pasted';

  let text = $state('');
</script>

<Dialog title="Paste a network" width={620} draftOf="the pasted text">
  <p class="hint">
    Extended Newick, a program's output, or rows of parent, child and length from a spreadsheet.
  </p>
  <textarea
    aria-label="Network text"
    rows="9"
    placeholder="((A:2,(B:1)#H1:1::0.7):1,(#H1:1::0.3,C:2):1);"
    bind:value={text}></textarea>
  {#snippet footer()}
    <button class="button primary" disabled={text.trim() === ''} onclick={() => openPasted(text)}>
      Open network
    </button>
  {/snippet}
</Dialog>

<style>
  textarea {
    padding: 8px 10px;
    font-family: var(--font-mono);
    resize: none;
  }
</style>
