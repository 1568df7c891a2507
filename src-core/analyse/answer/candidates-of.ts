import type { Model } from '../../model/model';
import { isSiteModel } from '../../model/site-model';
import type { CandidateAnalyses } from '../candidates';
import { siteCandidates } from './site-candidates';
import { speciesCandidates } from './species-candidates';

export function candidatesOf(model: Model): CandidateAnalyses {
  return isSiteModel(model) ? siteCandidates(model) : speciesCandidates(model);
}
