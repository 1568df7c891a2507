<script lang="ts">
  import { formatNumber } from '../../src-core/base/words/numbers';
  import {
    CATEGORY_NAMES,
    EXTINCTION,
    RED_LIST_TABLES,
    RISKS,
    type RedListSettings,
    type RedListTable,
    type Risk,
  } from '../../src-core/model/red-list';
  import CategoryMark from '../components/CategoryMark.svelte';
  import { getWorkspace } from '../state/workspace';

  const TABLE_NAMES: Record<RedListTable, string> = {
    edge2: 'EDGE2',
    iucn50: 'IUCN50 (50 years)',
    iucn100: 'IUCN100 (100 years)',
    iucn500: 'IUCN500 (500 years)',
  };

  let { settings }: { settings: RedListSettings } = $props();
  const { project } = getWorkspace();
  const set = (change: Partial<RedListSettings>): void =>
    project.change({ redList: { ...settings, ...change } });
</script>

<label class="row">
  <span class="grow">Table</span>
  <select
    aria-label="Table of chances"
    value={settings.table}
    onchange={({ currentTarget }) => set({ table: currentTarget.value as RedListTable })}
  >
    {#each RED_LIST_TABLES as table (table)}<option value={table}>{TABLE_NAMES[table]}</option>{/each}
  </select>
</label>
<dl aria-label="Chances of extinction">
  {#each RISKS as risk (risk)}
    <div>
      <dt><CategoryMark category={risk} /></dt>
      <dd class="number">{formatNumber(100 * Number(EXTINCTION[settings.table][risk]), 3)}%</dd>
    </div>
  {/each}
</dl>
<label class="row">
  <span class="grow">Unassessed</span>
  <select
    aria-label="Unassessed species count as"
    value={settings.unassessed ?? 'VU'}
    onchange={({ currentTarget }) => set({ unassessed: currentTarget.value as Risk })}
  >
    {#each RISKS as risk (risk)}<option value={risk}>{CATEGORY_NAMES[risk]}</option>{/each}
  </select>
</label>
<button class="link" onclick={() => project.change({ redList: undefined })}> Stop using the Red List </button>

<style>
  select {
    width: 132px;
  }
  dl {
    display: flex;
    justify-content: space-between;
    font-size: 11px;
    text-align: center;
  }
</style>
