import type { Resolution } from '../../src-core/input/names/resolve-names';
import type { NameSettings } from '../../src-core/model/name-settings';

export interface MatchingProps {
  resolution: Resolution;
  /** All tips of the network, whatever the scope. */
  tips: readonly string[];
  settings: NameSettings;
  /** Whether several names may mean one tip, as in gene trees and records of sites. */
  mayShare?: boolean;
  onchange: (settings: NameSettings) => void;
}
