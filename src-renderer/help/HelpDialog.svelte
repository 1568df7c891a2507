<script lang="ts">
  import { tick } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import './article.css';
  import { CONTENTS } from './contents';
  import { pageTitle, renderPage } from './pages';

  let file = $state(app.helpPage ?? 'guide.md');
  app.helpPage = undefined;
  let article: HTMLElement;
  const page = $derived(renderPage(file));

  async function go(href: string): Promise<void> {
    const [target, section] = href.split('#');
    if (target !== '') file = target;
    await tick();
    article.scrollTop = document.getElementById(`help-${section}`)?.offsetTop ?? 0;
    article.focus();
  }

  function followLink(event: MouseEvent): void {
    const href = (event.target as Element).closest('.article a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    void go(href);
  }
</script>

<svelte:document onclick={followLink} />

<Dialog title="Help" width={1080}>
  <div class="help">
    <nav aria-label="Contents">
      {#each CONTENTS as { heading, files } (heading)}
        <h3 class="eyebrow">{heading}</h3>
        {#each files as one (one)}
          <button class="item" aria-current={one === file} onclick={() => go(one)}>
            {pageTitle(one)}
          </button>
          {#if one === file}
            {#each page.sections as { id, title } (id)}
              <button class="item section" onclick={() => go(`#${id}`)}>{title}</button>
            {/each}
          {/if}
        {/each}
      {/each}
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <article class="article" tabindex="0" aria-label="Page of the manual" bind:this={article}>
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- The text is our own manual, never the user's. -->
      {@html page.html}
    </article>
  </div>
</Dialog>

<style>
  .help {
    display: grid;
    grid-template: minmax(0, 1fr) / 264px minmax(0, 1fr);
    gap: 20px;
    height: calc(100vh - 124px);
  }
  nav {
    margin-left: -10px;
    padding: 4px 12px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  h3 {
    margin: 14px 0 4px;
  }
  h3:first-child {
    margin-top: 0;
  }
  .item {
    padding-block: 3px;
  }
  [aria-current='true'] {
    font-weight: 600;
  }
  .section {
    padding-left: 22px;
    color: var(--text-muted);
    font-size: 12px;
  }
</style>
