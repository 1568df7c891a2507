import type { Model } from '../../model/model';
import { isSiteModel } from '../../model/site-model';
import type { Candidates } from '../candidates';
import { siteCandidates } from './site-candidates';
import { speciesCandidates } from './species-candidates';

export function candidatesOf(model: Model): Candidates {
  return isSiteModel(model) ? siteCandidates(model) : speciesCandidates(model);
}
