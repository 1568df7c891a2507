<script lang="ts">
  import NetworkDrawing from '../drawing/NetworkDrawing.svelte';
  import { onCommands } from '../state/commands.svelte';
  import { getWorkspace } from '../state/workspace';

  const { project, results, species, focus } = getWorkspace();
  let drawing: NetworkDrawing;

  onCommands({
    find: () => drawing.find(),
    'zoom-in': () => drawing.zoomIn(),
    'zoom-out': () => drawing.zoomOut(),
    'zoom-fit': () => drawing.fit(),
  });

  function onspecies(one: number, additive: boolean): void {
    if (focus.panel === 'selection') species.toggleMine([one]);
    else focus.pick(one, additive);
  }

  function onclear(): void {
    focus.select([]);
    focus.light(undefined);
  }
</script>

<NetworkDrawing
  bind:this={drawing}
  bind:view={project.view}
  network={project.network}
  rows={project.rows}
  unit={project.study.unit}
  onunit={(unit) => project.change({ unit })}
  gamma={results.shown?.gamma}
  chosen={results.shown?.chosen}
  mine={species.mine}
  selected={focus.selected}
  highlighted={focus.highlight?.edges}
  missing={project.loaded.pending}
  onedge={(edge) => focus.panel === 'check' && focus.light({ key: 'branch', edges: [edge] })}
  {onspecies}
  {onclear}
/>
