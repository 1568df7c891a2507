import { ADDING_INPUTS } from './adding';
import { CALIBRATION_INPUTS } from './calibration';
import { INPUTS } from './inputs';
import { MEASURE_INPUTS } from './measures';
import { RED_LIST_INPUTS } from './red-list';
import { REPORT_INPUTS } from './reporting';
import { SITE_INPUTS } from './sites';

export const ALL_INPUTS = {
  ...INPUTS,
  ...ADDING_INPUTS,
  ...RED_LIST_INPUTS,
  ...SITE_INPUTS,
  ...CALIBRATION_INPUTS,
  ...MEASURE_INPUTS,
  ...REPORT_INPUTS,
};
