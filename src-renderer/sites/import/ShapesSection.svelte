<script lang="ts">
  import { countOf } from '../../../src-core/base/words/words';
  import type { ShapeOptions } from '../../../src-core/model/site-options';
  import type { Job } from '../../state/job.svelte';
  import Choice from '../../import/Choice.svelte';
  import CoordinateSystemField from './CoordinateSystemField.svelte';
  import Degrees from './Degrees.svelte';
  import FileSection from './FileSection.svelte';
  import Findings from './Findings.svelte';

  interface Props {
    name: string;
    job: Job<'previewShapes'>;
    onchange: (options: ShapeOptions) => void;
    onremove?: () => void;
    /** Reads the properties as the table of sites. Absent if there is one. */
    ontable?: () => void;
  }

  let { name, job, onchange, onremove, ontable }: Props = $props();
  const shapes = $derived(job.latest);
</script>

<FileSection
  title="Shapes"
  {name}
  {job}
  {onremove}
  map={shapes?.map}
  summary={shapes && `${countOf(shapes.names.length, 'shape')}.`}
>
  {#snippet controls()}
    {#if shapes}
      <Choice
        label="Named by"
        value={shapes.options.id}
        options={shapes.properties
          .filter(({ matches }) => matches > 0)
          .map(({ name, matches }) => [name, `${name} (${countOf(matches, 'site')})`] as const)}
        onchange={(id) => onchange({ ...shapes.options, id })}
      />
      <Degrees
        value={shapes.options.degrees}
        onchange={(degrees) => onchange({ ...shapes.options, degrees })}
      />
    {/if}
  {/snippet}
  {#if shapes && (!shapes.map.isDegrees || (shapes.options.crs ?? shapes.map.projection))}
    <CoordinateSystemField
      label="Coordinate system of the shapes"
      value={shapes.options.crs}
      isInFile={shapes.map.projection !== undefined}
      onchange={(crs) => onchange({ ...shapes.options, degrees: undefined, crs })}
    />
  {/if}
  {#if ontable && shapes && shapes.properties.length > 1}
    <p><button class="link" onclick={ontable}>Read costs and statuses from their properties too</button></p>
  {/if}
  <Findings notices={shapes ? [...shapes.notices, ...shapes.joining] : []} />
</FileSection>
