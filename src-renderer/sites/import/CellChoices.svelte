<script lang="ts">
  import type { GriddingOptions } from '../../../src-core/model/gridding-options';
  import Choice from '../../import/Choice.svelte';
  import Amount from './Amount.svelte';

  type CellSize = Pick<GriddingOptions, 'grid' | 'gridUnit'>;

  interface Props extends CellSize {
    /** Whether the coordinates of the file are degrees, where that is known. */
    isDegrees?: boolean;
    onchange: (size: CellSize) => void;
  }

  let { grid, gridUnit, isDegrees, onchange }: Props = $props();
  const ownUnits = $derived(
    isDegrees === undefined ? "The file's own units" : isDegrees ? 'Degrees' : 'Units of x and y',
  );
  const label = $derived(gridUnit ? 'Cell size, km' : isDegrees ? 'Cell size, degrees' : 'Cell size');
</script>

<Amount {label} value={grid} onchange={(grid) => onchange({ grid, gridUnit })} />
<Choice
  label="Cells in"
  value={gridUnit}
  options={[
    [undefined, ownUnits],
    ['km', 'Kilometres, of equal area'],
  ]}
  onchange={(unit) => onchange({ grid: undefined, gridUnit: unit === undefined ? unit : 'km' })}
/>
