import type { Noun } from '../../src-core/model/candidate-kinds';
import SiteHoldings from '../sites/SiteHoldings.svelte';
import SitesSummary from '../sites/SitesSummary.svelte';

/** What the optimal set shows of one kind of candidate alone: a summary above the list, and the detail of a member. */
export const KIND_PARTS: Record<Noun, { Summary?: typeof SitesSummary; Detail?: typeof SiteHoldings }> = {
  species: {},
  site: { Summary: SitesSummary, Detail: SiteHoldings },
};
