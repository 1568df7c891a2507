<script lang="ts">
  import { CATEGORY_NAMES, type Category } from '../../src-core/model/red-list';
  import { CATEGORY_MARKS } from '../../src-core/output/figure/palette';

  let { category }: { category: Category } = $props();
  const { letters, fill, ink } = $derived(CATEGORY_MARKS[category]);
</script>

<span title={CATEGORY_NAMES[category]} style:background={fill} style:color={ink}>{letters}</span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 24px;
    border-radius: 4px;
    box-shadow: inset 0 0 0 1px rgb(128 128 128 / 30%);
    font-size: 10px;
    font-weight: 700;
    line-height: 16px;
    text-align: center;
  }
</style>
