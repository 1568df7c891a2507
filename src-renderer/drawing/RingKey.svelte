<script lang="ts">
  import { CATEGORY_MARKS } from '../../src-core/output/figure/palette';
  import type { Ring } from '../../src-core/output/figure/rings';

  let { ring }: { ring: Ring } = $props();
</script>

<li>
  {ring.title}
  {#each ring.key as { colour, text, category }, i (i)}
    {#if category}
      <abbr title={text} style:background={colour} style:color={CATEGORY_MARKS[category].ink}>
        {CATEGORY_MARKS[category].letters}
      </abbr>
    {:else}
      <span title={text}><b style:background={colour}></b>{text}</span>
    {/if}
  {/each}
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 3px;
    align-items: center;
  }
  abbr {
    width: 21px;
    border-radius: 3px;
    font-size: 9px;
    font-weight: 600;
    line-height: 12px;
    text-align: center;
    text-decoration: none;
  }
  span {
    max-width: 130px;
    margin-left: 5px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  b {
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 4px;
    border-radius: 2px;
  }
</style>
