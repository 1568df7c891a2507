<script lang="ts">
  import type { SiteSettings } from '../../../src-core/model/site-settings';
  import { call } from '../../state/bridge';

  let { onchoose }: { onchoose: (shapes: SiteSettings['shapes']) => void } = $props();

  async function choose(): Promise<void> {
    const file = await call('chooseFiles', {});
    if (file) onchoose({ id: file.sourceId, name: file.name, options: { areSites: true } });
  }
</script>

<p><button class="link" onclick={choose}>Use my own polygons as the sites…</button></p>
