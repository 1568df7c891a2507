<script lang="ts">
  import { findCoordinateSystem } from '../../../src-core/base/geography/coordinate-system';
  import { InputError } from '../../../src-core/base/input-error';
  import ValueField from '../../components/ValueField.svelte';

  interface Props {
    label: string;
    /** The system that the user has named. */
    value: string | undefined;
    /** Whether the file names a system, which holds while the field is empty. */
    isInFile?: boolean;
    onchange: (crs: string | undefined) => void;
  }

  let { label, value, isInFile = false, onchange }: Props = $props();
  let refusal = $state<string>();

  async function oncommit(text: string): Promise<void> {
    refusal = undefined;
    try {
      if (text !== '') await findCoordinateSystem(text);
      onchange(text || undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal = error.message;
    }
  }
</script>

<div class="row wrap">
  <span>{label}</span>
  <span class="field">
    <ValueField
      isText
      {label}
      value={value ?? ''}
      placeholder={isInFile ? 'As in the file' : 'Not known'}
      {oncommit}
    />
  </span>
  <span class="hint">Such as EPSG:32735 or UTM 35S.</span>
</div>
{#if refusal}<p class="callout warning" role="alert">{refusal}</p>{/if}

<style>
  .field {
    width: 130px;
  }
</style>
