<script lang="ts">
  import { tick } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import './article.css';
  import { renderPage } from './pages';

  const GUIDE = 'guide.md';

  let file = $state(app.helpPage ?? GUIDE);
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
      {#if file !== GUIDE}<button class="item link" onclick={() => go(GUIDE)}>Back to the guide</button>{/if}
      {#each page.sections as { id, title } (id)}<button class="item" onclick={() => go(`#${id}`)}>
          {title}
        </button>{/each}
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
    grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
    gap: 20px;
    height: calc(100vh - 124px);
  }
  nav {
    margin-left: -10px;
    padding: 4px 12px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
</style>
