import { flag } from './flag';
import { wholeNumber } from './values';

export const SUBSET_PRODUCT = [
  flag('--values <V,V>', 'whole numbers, each 2 or more').makeOptionMandatory(),
  flag('--product <M>', 'what k of them should multiply to').makeOptionMandatory(),
  flag('-k <N>', 'how many of them to take', wholeNumber(0)).makeOptionMandatory(),
];

export const EXACT_COVER = [
  flag('--sets <SETS>', 'sets of three elements, such as "a,b,c; d,e,f; a,d,e"').makeOptionMandatory(),
  flag('--elements <A,B>', 'the elements to cover (default: those in the sets)'),
];

export const SIMULATION = [
  flag('--species <N>', 'how many species', wholeNumber(0)).makeOptionMandatory(),
  flag('--reticulations <R>', 'how many reticulations', wholeNumber(0)).default(0),
  flag('--seed <S>', 'the same seed gives the same network', wholeNumber(0)).default(1),
  flag('--locality <L>', 'keep donors within L lineages, which gives many small blobs', wholeNumber(0)),
  flag('--table <OUT>', 'also write a species table of simulated costs and survival'),
];
