<script lang="ts">
  import Book from '@lucide/svelte/icons/book-open';
  import Paste from '@lucide/svelte/icons/clipboard-paste';
  import Folder from '@lucide/svelte/icons/folder-open';
  import { EXAMPLES } from '../../src-core/generate/examples/examples';
  import icon from '../../src-main/icon/icon.svg';
  import WarmUp from '../drawing/WarmUp.svelte';
  import { app } from '../state/app.svelte';
  import { chooseAndOpen } from '../state/take-files';
  import { waiting } from '../state/waiting-files.svelte';
  import { openPasted } from './open-pasted';
  import WaitingForTree from './WaitingForTree.svelte';

  const MOST_RECENT = 4;

  function onpaste({ clipboardData }: ClipboardEvent): void {
    const text = clipboardData?.getData('text');
    if (text && app.dialog === undefined) void openPasted(text);
  }
</script>

<svelte:document {onpaste} />
{#if app.opening === undefined}<WarmUp />{/if}

<main>
  <div class="columns">
    <section class="start">
      <div class="brand row">
        <img src={icon} alt="" width="56" height="56" />
        <h1>NetPD</h1>
      </div>
      <p class="lead">
        Find the species or sites that keep the most evolutionary diversity within your budget, with proof
        that no other choice keeps more.
      </p>
      <div class="drop">
        <h2>Bring a tree, or a network with hybrids</h2>
        <div class="row">
          <button class="button primary" onclick={chooseAndOpen}><Folder size={16} />Open a file…</button>
          <button class="button" onclick={() => (app.dialog = 'paste')}>
            <Paste size={16} />Paste a network
          </button>
        </div>
        <p>or drop it here with its data, in any order</p>
        <p class="hint">
          Newick, NEXUS, SplitsTree, SNaQ, PhyloNet, BPP, TreeMix, qpGraph, DOT, an edge list, a NetPD
          project, or just a checklist or a GBIF download
        </p>
      </div>
      {#if app.recent.length > 0}
        <div>
          <h2 class="eyebrow">Recent</h2>
          <ul aria-label="Recent files">
            {#each app.recent.slice(0, MOST_RECENT) as { id, name, folder } (id)}
              <li>
                <button class="item" title={folder} onclick={() => app.openRecent(id)}>
                  <span class="row">
                    <span class="name clipped">{name}</span> <span class="hint clipped grow">{folder}</span>
                  </span>
                </button>
              </li>
            {/each}
          </ul>
        </div>
      {/if}
      <button class="link row" onclick={() => (app.dialog = 'help')}><Book size={15} />Read the guide</button>
    </section>
    {#if waiting.list.length > 0}<WaitingForTree />{:else}<section class="stack">
        <h2 class="eyebrow">Try an example</h2>
        <ul class="examples" aria-label="Examples">
          {#each EXAMPLES as example (example.id)}
            <li>
              <button class="example" onclick={() => app.openExample(example)}>
                <strong>{example.title}</strong>
                <span class="hint">{example.description}</span>
              </button>
            </li>
          {/each}
        </ul>
        <p class="hint">The examples are illustrative: their species and numbers are invented.</p>
      </section>{/if}
  </div>
</main>

<style>
  main {
    display: grid;
    height: 100%;
    padding: 28px 40px;
    overflow-y: auto;
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(340px, 420px) minmax(0, 620px);
    gap: 56px;
    align-items: center;
    margin: auto;
  }
  .start {
    display: flex;
    flex-direction: column;
    gap: 20px;
  }
  .brand {
    gap: 14px;
  }
  h1 {
    font-size: 34px;
    letter-spacing: -0.025em;
  }
  .lead {
    color: var(--text-muted);
    font-size: 16px;
  }
  .drop {
    display: grid;
    gap: 12px;
    justify-items: center;
    padding: 22px 20px 20px;
    border: 1.5px dashed var(--border-strong);
    border-radius: 14px;
    background: var(--surface);
    text-align: center;
  }
  .drop h2 {
    font-size: 15px;
  }
  .drop .button {
    height: 38px;
    margin-inline: 2px;
    padding-inline: 16px;
    font-size: 14px;
  }
  .name {
    max-width: 70%;
    font-weight: 500;
  }
  .link {
    align-self: flex-start;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    gap: 8px;
  }
  .example {
    display: grid;
    gap: 2px;
    align-content: start;
    width: 100%;
    height: 100%;
    padding: 11px 16px;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
  }
  .example:hover {
    border-color: var(--accent);
  }
</style>
