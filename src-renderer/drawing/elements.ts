import type { ElementDefinition } from 'cytoscape';
import type { Point } from '../../src-core/output/layout/layout';
import { MARK_OFFSET, ROOT_STUB, WEDGE_HEIGHT, type Scene } from '../../src-core/output/layout/scene';

/** What a cytoscape element stands for: an edge of the network or a row of the scene. */
export interface DrawnItem {
  readonly edge?: number;
  readonly row?: number;
}

export const LOWEST_LEGIBLE_ROW = 6;
/** In pixels. Cytoscape cannot draw an edge between nodes that touch. */
const SHORTEST_LINE = 0.3;

/** Cytoscape places an elbow's corner by how far it is along the straight line, and how far to its side. */
function elbow(from: Point, to: Point): { along: number; aside: number } | undefined {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (Math.min(Math.abs(dx), Math.abs(dy)) < SHORTEST_LINE) return undefined;
  const length = Math.hypot(dx, dy);
  return { along: (dy / length) ** 2, aside: (dx * dy) / length };
}

/** The scene at fixed positions. What a result changes is left to the classes of `marks.ts`. */
export function elementsOf(scene: Scene): ElementDefinition[] {
  const nodes = new Map<string, ElementDefinition>();
  const edges: ElementDefinition[] = [];
  const addNode = (id: string, { x, y }: Point, classes: string, data = {}): string => {
    nodes.set(id, { group: 'nodes', data: { id, ...data }, position: { x, y }, classes, pannable: true });
    return id;
  };
  const addPoint = (point: Point): string => addNode(`${point.x} ${point.y}`, point, '');
  const addEdge = (source: string, target: string, classes: string, data = {}): void => {
    edges.push({ group: 'edges', data: { id: `line ${edges.length}`, source, target, ...data }, classes });
  };
  const addBranch = (from: Point, to: Point, subject: DrawnItem): void => {
    if (Math.hypot(to.x - from.x, to.y - from.y) < SHORTEST_LINE) return;
    const corner = elbow(from, to);
    addEdge(addPoint(from), addPoint(to), corner ? 'branch elbow' : 'branch', { ...subject, ...corner });
  };

  addBranch({ x: scene.root.x - ROOT_STUB, y: scene.root.y }, scene.root, {});
  for (const { edge, from, to } of scene.branches) addBranch(from, to, { edge });
  for (const { edge, from, to, bend, label } of scene.arrows) {
    // Its own start, or cytoscape would fan it out from a major edge between the same two nodes.
    addEdge(addNode(`donor ${edge}`, from, 'donor'), addPoint(to), 'arrow', { edge, aside: bend });
    if (label && scene.rowHeight >= LOWEST_LEGIBLE_ROW)
      addNode(`probability ${edge}`, label, 'probability', { label: label.text });
  }
  scene.rows.forEach(({ from, to, count }, row) => {
    const mark = { x: scene.width + MARK_OFFSET, y: to.y };
    const name = addNode(`name ${row}`, mark, count > 1 ? 'name fold' : 'name', { row });
    if (scene.width - to.x > 4) addEdge(addPoint(to), name, 'leader');
    if (count === 1) return;
    const size = { width: Math.max(to.x - from.x, 3), height: scene.rowHeight * WEDGE_HEIGHT };
    addNode(`wedge ${row}`, { x: from.x + size.width / 2, y: to.y }, 'wedge', { row, ...size });
    addBranch(from, { x: from.x, y: to.y }, { row });
  });
  return [...nodes.values(), ...edges];
}
