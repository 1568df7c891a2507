import type { StylesheetJson } from 'cytoscape';
import { ARROW } from '../../../src-core/output/figure/diagram';

/** The size of a node that is only a place. Cytoscape would hide one of no size, and its edges with it. */
const POINT_SIZE = 0.01;
/** The length of cytoscape's arrowhead on a thin line, in pixels. */
const DEFAULT_HEAD = 8.7;

/**
 * How cytoscape draws each kind of element. Colours and sizes come from the diagram, through the elements' data. Each
 * property costs time for every element that has it, so none is set more widely than it must be.
 */
export function stylesheet(fontFamily: string): StylesheetJson {
  const rules = {
    core: { 'active-bg-opacity': 0 },
    ':active': { 'overlay-opacity': 0 },
    'edge, .shape, .text': { 'z-index': 'data(layer)' },
    '.leader, .donor, .box, .text': { events: 'no' },
    '.joint, .text': { width: POINT_SIZE, height: POINT_SIZE },
    // Unlike a clear node, a hidden one takes no time to paint. Its edges still show.
    '.joint': { visibility: 'hidden' },
    edge: {
      width: 'data(width)',
      'line-color': 'data(colour)',
      'curve-style': 'straight',
      'source-endpoint': 'inside-to-node',
      'target-endpoint': 'inside-to-node',
    },
    '.elbow, .arrow': { 'edge-distances': 'node-position' },
    // A taxi edge that has no room to turn midway makes a single turn, level with its target.
    '.elbow': {
      'curve-style': 'taxi',
      'taxi-direction': 'vertical',
      'taxi-turn-min-distance': 1e9,
      'line-cap': 'round',
    },
    '.arrow': {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'target-arrow-shape': 'triangle',
      'target-arrow-color': 'data(colour)',
      'target-distance-from-node': ARROW.gap,
      'arrow-scale': (0.92 * ARROW.head) / DEFAULT_HEAD,
    },
    '.dashed': { 'line-style': 'dashed', 'line-dash-pattern': 'data(dashes)' },
    '.glowing': {
      'underlay-color': 'data(colour)',
      'underlay-opacity': 0.2,
      'underlay-padding': 'data(haloRadius)',
    },
    '.shape': {
      width: 'data(width)',
      height: 'data(height)',
      'background-color': 'data(fill)',
      'background-opacity': 'data(fillOpacity)',
      'border-color': 'data(colour)',
      'border-width': 'data(borderWidth)',
      'border-style': 'data(borderStyle)',
    },
    // Other nodes cover every edge, but arrows cross over a wedge.
    '.wedge': { 'z-index-compare': 'manual', shape: 'polygon', 'shape-polygon-points': [-1, 0, 1, -1, 1, 1] },
    '.box': { shape: 'round-rectangle', 'corner-radius': '3' },
    '.text': {
      'background-opacity': 0,
      label: 'data(label)',
      color: 'data(colour)',
      'font-family': fontFamily,
      'font-size': 'data(size)',
      'font-style': 'data(slant)',
      'font-weight': 'data(weight)',
      'text-halign': 'right',
      'text-valign': 'center',
      'text-margin-y': 0.6,
    },
    '.text.turned': { 'text-rotation': 'data(angle)' },
    '.box.turned': { shape: 'polygon', 'shape-polygon-points': 'data(corners)' },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
