<script lang="ts">
  import type { Notice } from '../../src-core/base/notice';
  import { canChangeAnswer } from '../../src-core/model/warnings';

  let { notice }: { notice: Notice } = $props();
</script>

<p class="callout" class:warning={canChangeAnswer(notice)}>{notice.message}</p>

<style>
  p {
    font-size: 12px;
  }
</style>
