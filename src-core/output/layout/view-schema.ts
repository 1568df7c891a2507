import { z } from 'zod';
import {
  BRANCH_STYLES,
  DEFAULT_VIEW,
  FIGURE_SIZES,
  LAYOUTS,
  MAP_COLOURINGS,
  MINOR_EDGE_FILTERS,
  type ViewOptions,
} from './view-options';

/** The options of a view, as a project or a job gives them. One that this version does not know becomes the usual one. */
export const viewSchema = z.object({
  branches: z.enum(BRANCH_STYLES).catch(DEFAULT_VIEW.branches),
  minorEdges: z.enum(MINOR_EDGE_FILTERS).catch(DEFAULT_VIEW.minorEdges),
  minProbability: z.number().catch(DEFAULT_VIEW.minProbability),
  layout: z.enum(LAYOUTS).catch(DEFAULT_VIEW.layout),
  ring: z.string().catch(DEFAULT_VIEW.ring),
  size: z.enum(FIGURE_SIZES).catch(DEFAULT_VIEW.size),
  colouring: z.enum(MAP_COLOURINGS).catch(DEFAULT_VIEW.colouring),
}) as z.ZodType<ViewOptions>;
