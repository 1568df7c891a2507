<script lang="ts">
  import { capitalise, countOf } from '../../../src-core/base/words/words';
  import { LAYER_NAMES } from '../../../src-core/model/gridding-options';
  import JobFault from '../../components/JobFault.svelte';
  import Choice from '../../import/Choice.svelte';
  import CoordinateSystemField from './CoordinateSystemField.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';
  import GriddingState from './GriddingState.svelte';
  import type { LayerDraft } from './layer-draft.svelte';

  let { layer, name, mayRemove }: { layer: LayerDraft; name: string; mayRemove: boolean } = $props();
  const { job, kind, original } = $derived(layer);
  const preview = $derived(job.output);
  const [effect, ...findings] = $derived(preview?.notices ?? []);
  const lacksSystem = $derived(
    job.fault?.code === 'layer-without-crs' || findings.some(({ code }) => code === 'assumed-crs'),
  );
  // A site with no cost has no place on the map of costs.
  const map = $derived(
    preview && {
      ...preview.map,
      grid: undefined,
      geometry: preview.map.geometry.map((place, site) =>
        Number.isNaN(preview.values[site]) ? undefined : place,
      ),
    },
  );
</script>

<FileSection
  title={capitalise(LAYER_NAMES[kind])}
  {name}
  summary={effect?.message}
  map={preview?.values.some(Number.isNaN) ? map : preview?.map}
  values={preview?.values}
  keyTitle={kind === 'costs' ? 'Cost' : 'Covered'}
  keyWords={kind === 'costs' ? undefined : ['No', 'Yes']}
  onremove={mayRemove ? () => layer.remove() : undefined}
>
  {#snippet controls()}
    {#if original && preview?.properties && preview.properties.length > 1}
      <Choice
        label="Costs from"
        value={preview.properties[0]}
        options={preview.properties.map((key) => [key, key] as const)}
        onchange={(costProperty) => layer.change({ costProperty })}
      />
    {/if}
    {#if original && preview?.proposed}
      <label class="row">
        <input
          type="checkbox"
          checked={original.options?.withProposed ?? false}
          onchange={({ currentTarget }) => layer.change({ withProposed: currentTarget.checked })}
        />
        Count {countOf(preview.proposed, 'proposed area')} too
      </label>
    {/if}
  {/snippet}
  {#if preview}<p class="hint">{preview.summary}</p>{/if}
  {#if original && (lacksSystem || original.options?.crs)}
    <CoordinateSystemField
      label="Coordinate system of the layer"
      value={original.options?.crs}
      onchange={(crs) => layer.change({ crs })}
    />
  {/if}
  <Findings notices={findings} />
  <JobFault {job} />
  <GriddingState {job} {name} />
</FileSection>
