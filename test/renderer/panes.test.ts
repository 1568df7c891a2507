import { expect, test } from 'vitest';
import { leadingPane, shownPanes } from '../../src-renderer/workspace/panes';

test('the pane that is chosen from leads', () => {
  expect(['map', 'network'].map((pane) => leadingPane('optimal', pane))).toEqual(['map', 'network']);
  expect(leadingPane('species', 'map')).toBe('network');
  expect(leadingPane('sites', 'network')).toBe('map');
  expect(leadingPane('check', 'map')).toBeUndefined();
});

test('the other pane is beside it only where there is space, which a world map takes for itself', () => {
  expect([400, 656, 1296].map((width) => shownPanes('map', undefined, width, false))).toEqual([
    'map',
    'map',
    'both',
  ]);
  expect(shownPanes('map', undefined, 1296, true)).toBe('map');
});

test("the user's wish holds while it fits", () => {
  expect([400, 656].map((width) => shownPanes('map', 'both', width, true))).toEqual(['map', 'both']);
  expect(shownPanes('map', 'network', 1296, false)).toBe('network');
});
