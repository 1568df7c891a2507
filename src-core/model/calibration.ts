import { z } from 'zod';
import { isNumeral, toNumber } from '../base/arithmetic/numeral';

const count = z.int().nonnegative();
const amount = z.number().nonnegative();
const age = z.string().refine((text) => isNumeral(text) && toNumber(text) >= 0 && toNumber(text) < Infinity);
const reason = z.enum([
  'unreadable',
  'network',
  'no-lengths',
  'named',
  'too-few-species',
  'no-outgroup',
  'slow',
]);

export const calibrationSchema = z.object({
  /** A digest of the shape, species and probabilities of the network that was fitted. */
  fingerprint: z.string(),
  /** The age of each node, scaled. */
  ages: z.array(age),
  /** The age that the root was scaled to, if any. */
  scaledTo: z.object({ age, unit: z.string().optional() }).optional(),
  /** The root's age as fitted: in the units of the distances, whatever the scaling. */
  rootAge: amount,
  /** The sum is in the units of the distances, and counts each pair once. */
  sumOfSquares: amount,
  /** The share of the variance of the distances, from 0 to 1. */
  explained: amount,
  pairs: count,
  missingPairs: count,
  /** The nodes whose ages the distances do not determine. */
  undetermined: z.array(count),
  /** How many files were used, and the first few names. */
  source: z.object({ count, names: z.array(z.string()) }),
  /** The genes that the distances came from. A matrix has none. */
  genes: z
    .object({
      used: count,
      rateFrom: z.enum(['outgroup', 'all-pairs']),
      leftOut: z.array(z.object({ name: z.string(), reason })),
    })
    .optional(),
  /** What was assumed when the data were read and matched. */
  notices: z.array(z.object({ code: z.string(), message: z.string() })),
});

/** A fit as small, plain JSON. It is applied and described again without the data. */
export type Calibration = z.infer<typeof calibrationSchema>;
