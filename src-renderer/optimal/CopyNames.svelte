<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { countOf } from '../../src-core/base/words/words';
  import IconButton from '../components/IconButton.svelte';
  import { call } from '../state/bridge';
  import { messages } from '../state/messages.svelte';

  let { names }: { names: readonly string[] } = $props();

  async function copy(): Promise<void> {
    await call('writeClipboard', { text: names.join('\n') });
    messages.show({ key: 'copied', tone: 'success', text: `Copied ${countOf(names.length, 'name')}` });
  }
</script>

<IconButton label="Copy the names" icon={Copy} onclick={copy} />
