import type { StylesheetJson } from 'cytoscape';
import type { DrawingTheme } from './theme';

export const NAME_FONT_SIZE = 12;
const MARK_SIZE = 8;

type Rules = Record<string, Record<string, string | number | number[]>>;

function nodeRules(theme: DrawingTheme): Rules {
  return {
    node: { 'background-opacity': 0, 'overlay-opacity': 0, events: 'no' },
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
    },
    '.wedge.chosen': { 'background-color': theme.kept, 'border-color': theme.kept },
    '.wedge.highlighted': { 'background-color': theme.highlight, 'background-opacity': 0.6 },
    '.wedge.missing': { 'border-color': theme.warning, 'border-style': 'dotted', 'border-width': 1.5 },
  };
}

export function stylesheet(theme: DrawingTheme): StylesheetJson {
  const rules = { core: { 'active-bg-opacity': 0 }, ...nodeRules(theme) };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
