import type { StylesheetJson } from 'cytoscape';
import { arrowStrokeOf, SHADES, strokeOf } from '../../src-core/output/figure/palette';
import { LABEL_FONT_SIZE } from '../../src-core/output/layout/arrows';
import type { DrawingTheme } from './theme';

export const NAME_FONT_SIZE = 12;
const MARK_SIZE = 8;

type Rules = Record<string, Record<string, string | number | number[]>>;

function edgeRules(theme: DrawingTheme, thickening: number): Rules {
  const rules: Rules = {
    edge: { 'curve-style': 'straight', 'edge-distances': 'node-position', 'overlay-opacity': 0 },
    '.elbow': {
      'curve-style': 'segments',
      'segment-weights': 'data(along)',
      'segment-distances': 'data(aside)',
    },
    '.branch': { 'line-color': theme.muted, width: 1.5 * thickening, 'line-cap': 'round' },
    '.arrow': {
      'curve-style': 'unbundled-bezier',
      'control-point-weights': 0.5,
      'control-point-distances': 'data(aside)',
      'line-style': 'dashed',
      'line-dash-pattern': [4 * thickening, 3 * thickening],
      'line-color': theme.muted,
      width: 1.3 * thickening,
      'target-arrow-shape': 'triangle',
      'target-arrow-color': theme.muted,
      'target-distance-from-node': 1.5,
      'arrow-scale': 0.85,
      'z-index': 20,
    },
    '.leader': {
      'line-style': 'dashed',
      'line-dash-pattern': [1, 3],
      'line-color': theme.lost,
      width: 0.8,
      'source-distance-from-node': 4,
      'target-distance-from-node': 3,
      events: 'no',
    },
  };
  for (const shade of SHADES) {
    const [branch, arrow] = [strokeOf(shade, theme), arrowStrokeOf(shade, theme)];
    rules[`.branch.shade${shade}`] = {
      'line-color': branch.colour,
      width: branch.width * thickening,
      'z-index': shade + 1,
    };
    rules[`.arrow.shade${shade}`] = {
      'line-color': arrow.colour,
      'target-arrow-color': arrow.colour,
      width: arrow.width * thickening,
    };
  }
  return {
    ...rules,
    'edge.missing': {
      'line-style': 'dashed',
      'line-dash-pattern': [1.5, 4],
      'line-color': theme.warning,
      'target-arrow-color': theme.warning,
      width: 2 * thickening,
    },
    'edge.highlighted.shade0': { width: 1.5 * thickening },
    'edge.highlighted': {
      'line-color': theme.highlight,
      'target-arrow-color': theme.highlight,
      'z-index': 30,
    },
    '.glowing': {
      'underlay-color': theme.highlight,
      'underlay-opacity': 0.2,
      'underlay-padding': 5 * thickening,
    },
  };
}

function nodeRules(theme: DrawingTheme): Rules {
  return {
    node: {
      width: 0.1,
      height: 0.1,
      'background-opacity': 0,
      'overlay-opacity': 0,
      events: 'no',
      color: theme.text,
      'font-family': theme.font,
      'text-valign': 'center',
      'min-zoomed-font-size': 4,
    },
    '.donor': {
      width: 4,
      height: 4,
      'background-opacity': 1,
      'background-color': theme.surface,
      'border-width': 1.2,
      'border-color': theme.muted,
    },
    '.probability': {
      label: 'data(label)',
      'font-size': LABEL_FONT_SIZE,
      'text-outline-color': theme.surface,
      'text-outline-width': 1.5,
    },
    '.name': { width: MARK_SIZE, height: MARK_SIZE },
    '.name.chosen': { 'background-opacity': 1, 'background-color': theme.kept },
    '.name.mine': { 'outline-width': 1.5, 'outline-offset': 1.5, 'outline-color': theme.text },
    '.wedge': {
      events: 'yes',
      shape: 'polygon',
      'shape-polygon-points': [-1, 0, 1, -1, 1, 1],
      width: 'data(width)',
      height: 'data(height)',
      'background-color': theme.lost,
      'background-opacity': 0.3,
      'border-color': theme.lost,
      'border-width': 1,
      'z-index-compare': 'manual',
    },
    '.wedge.chosen': { 'background-color': theme.kept, 'border-color': theme.kept },
    '.wedge.highlighted': { 'background-color': theme.highlight, 'background-opacity': 0.6 },
    '.wedge.missing': { 'border-color': theme.warning, 'border-style': 'dotted', 'border-width': 1.5 },
  };
}

/** Lines are drawn `thickening` times as wide, so that they do not vanish when the view is zoomed out. */
export function stylesheet(theme: DrawingTheme, thickening: number): StylesheetJson {
  const rules = { core: { 'active-bg-opacity': 0 }, ...nodeRules(theme), ...edgeRules(theme, thickening) };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
