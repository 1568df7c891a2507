<script lang="ts">
  import Remove from '@lucide/svelte/icons/x';
  import { formatCount } from '../../src-core/base/words/numbers';
  import { countOf, listOf } from '../../src-core/base/words/words';
  import { displayName } from '../../src-core/output/wording/names';
  import IconButton from '../components/IconButton.svelte';
  import LongList from '../components/LongList.svelte';
  import Name from '../components/Name.svelte';
  import NamePicker from '../names/NamePicker.svelte';
  import { app } from '../state/app.svelte';
  import { getWorkspace } from '../state/workspace';
  import { changeScope, leaveOut } from './change-scope';
  import CladePicker from './CladePicker.svelte';

  const { project, species } = getWorkspace();
  const { drop = [], clade = [], duplicates = [] } = $derived(project.completion.scope ?? {});
  const { tips } = $derived(project.loaded);
  const outgroup = $derived(
    (project.completion.outgroup ?? []).filter((name) => species.find(name) !== undefined),
  );
  /** The first species named for a clade, which waits here for a second. */
  let first = $state<string>();

  function addToClade(name: string): void {
    if (clade.length === 0 && (first ?? name) === name) return void (first = name);
    const names = first === undefined ? [name] : [first, name];
    first = undefined;
    changeScope(project, 'clade', (earlier) => [...earlier, ...names]);
  }

  function takeFromClade(name: string): void {
    const rest = clade.filter((one) => one !== name);
    first = rest.length === 1 ? rest[0] : undefined;
    if (clade.length > 0) changeScope(project, 'clade', () => (rest.length > 1 ? rest : []));
  }

  const bringBack = (name: string): void =>
    changeScope(project, 'drop', (names) => names.filter((one) => one !== name));
</script>

{#snippet removable(label: string, names: readonly string[], verb: string, remove: (name: string) => void)}
  {#if names.length > 0}
    <LongList {label} items={names} page={6}>
      {#snippet item(name)}
        <div class="row">
          <span class="grow clipped"><Name label={name} /></span>
          <IconButton label="{verb} {displayName(name)}" icon={Remove} onclick={() => remove(name)} />
        </div>
      {/snippet}
    </LongList>
  {/if}
{/snippet}

<div class="pane">
  <div>
    <p class="size" data-testid="scope">
      {species.names.length < tips.length ? `${formatCount(species.names.length)} of` : 'All'}
      {countOf(tips.length, 'species')}
    </p>
    <p class="hint">
      What is left out counts for nothing, and shares are of what remains. To keep a species in the total but
      never choose it, use Exclude.
    </p>
  </div>
  <div class="stack">
    <h3>Leave out</h3>
    {@render removable('Left out', drop, 'Bring back', bringBack)}
    {#if outgroup.length > 0}
      <button class="link" onclick={() => leaveOut(project, outgroup)}>
        Leave out the outgroup, {listOf(outgroup.map(displayName), 3)}
      </button>
    {/if}
    <NamePicker
      label="Find a species to leave out"
      names={species.names}
      verb="Leave out"
      onpick={(name) => leaveOut(project, [name])}
    />
    {#if duplicates.length > 0}
      <p class="hint">
        {countOf(duplicates.length, 'tip gives', 'tips give')} way to another of the same species.
        <button class="link" onclick={() => (app.dialog = 'names')}>See the names</button>
      </p>
    {/if}
  </div>
  {#if !project.network.splits}<div class="stack">
      <h3>Keep one clade</h3>
      <CladePicker />
      <p class="hint">
        Name two or more species, and all that descends from their common ancestor is studied.
      </p>
      {@render removable(
        'Species that span the clade',
        first !== undefined && clade.length === 0 ? [first] : clade,
        'Remove',
        takeFromClade,
      )}
      {#if clade.length > 0}
        <button class="link" onclick={() => changeScope(project, 'clade', () => [])}>
          Study all clades again
        </button>
      {/if}
      <NamePicker label="Find a species of the clade" names={tips} verb="Add" onpick={addToClade} />
    </div>{/if}
  <div class="stack">
    <h3>Keep the species of your list</h3>
    {#if project.hasWrittenNames}
      <label class="row">
        <input
          type="checkbox"
          checked={project.study.onlyListed === true}
          onchange={async ({ currentTarget: box }) => {
            await project.revise({ onlyListed: box.checked });
            box.checked = project.study.onlyListed === true;
          }}
        />
        Study only the listed species
      </label>
    {:else}
      <button class="link" onclick={() => app.addData()}>Add a list of species</button>
    {/if}
  </div>
</div>

<style>
  .size {
    font-size: 17px;
    font-weight: 600;
  }
  .stack {
    gap: 6px;
    padding-top: 14px;
    border-top: 1px solid var(--border);
  }
</style>
