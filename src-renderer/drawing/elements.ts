import type { ElementDefinition } from 'cytoscape';
import type { Point } from '../../src-core/output/layout/layout';
import { MARK_OFFSET, WEDGE_HEIGHT, type Scene } from '../../src-core/output/layout/scene';

/** What a line or a cytoscape element stands for: an edge of the network or a row of the scene. */
export interface DrawnItem {
  readonly edge?: number;
  readonly row?: number;
}

/** The mark and the wedge of each row, at fixed positions. What a result changes is left to the classes of `marks.ts`. */
export function elementsOf(scene: Scene): ElementDefinition[] {
  const nodes: ElementDefinition[] = [];
  const addNode = (id: string, position: Point, classes: string, data: object): void => {
    nodes.push({ group: 'nodes', data: { id, ...data }, position, classes, pannable: true });
  };
  scene.rows.forEach(({ from, to, count }, row) => {
    addNode(`name ${row}`, { x: scene.width + MARK_OFFSET, y: to.y }, count > 1 ? 'name fold' : 'name', {
      row,
    });
    if (count === 1) return;
    const size = { width: Math.max(to.x - from.x, 3), height: scene.rowHeight * WEDGE_HEIGHT };
    addNode(`wedge ${row}`, { x: from.x + size.width / 2, y: to.y }, 'wedge', { row, ...size });
  });
  return nodes;
}
