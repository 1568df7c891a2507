<script lang="ts">
  import type { Opened } from '../../src-core/api/bridge/bridge';
  import { countOf } from '../../src-core/base/words/words';
  import { messages } from '../state/messages.svelte';
  import { getWorkspace } from '../state/workspace';
  import type { ImportAction } from './import-types';

  let { file }: { file: Opened } = $props();
  const { project, sites } = getWorkspace();
  const replaced = project.study.sites?.reserves?.name;

  async function apply(): Promise<boolean> {
    const reserves = { id: file.sourceId, name: file.name };
    const fault = await project.attempt((study) => ({ sites: study.sites && { ...study.sites, reserves } }));
    if (fault !== undefined) {
      messages.fault(fault);
      return false;
    }
    messages.show({
      key: 'imported',
      isOfLastChange: true,
      tone: 'success',
      text: `${countOf(sites.reserves.length, 'site is', 'sites are')} already protected.`,
    });
    return true;
  }

  export function action(): ImportAction {
    return { label: 'Add reserves', run: project.study.sites && apply };
  }
</script>

<p>
  The sites that it names are marked as already protected. They protect their species in every plan, and count
  towards no budget.
</p>
{#if replaced}<p class="callout">This takes the place of {replaced}.</p>{/if}
