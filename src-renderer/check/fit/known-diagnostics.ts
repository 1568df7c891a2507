import type { Diagnostics } from '../../../src-core/input/calibration/diagnostics';
import type { Calibration } from '../../../src-core/model/calibration';

/** The diagnostics of each fit. A study does not hold them, and getting them again takes as long as the fit did. */
export const knownDiagnostics = new WeakMap<Calibration, Diagnostics>();
