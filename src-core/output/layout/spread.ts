/** Room for labels along one line, from `start` to `end`, where each takes `pitch`. */
export interface Track {
  readonly start: number;
  readonly end: number;
  readonly pitch: number;
}

/** How many places from where it belongs a label may stand, once the track is too full to take them all. */
const REACH = 2;
/** A track takes every label, however far that moves some, while they fill at most this share of its places. */
const EASY_SHARE = 0.7;
/** A track also takes every label while they are no more than this. */
const FEW = 20;

/** The labels that find a free place near their own, when they are placed in order of importance. */
function thin<T>(labels: readonly T[], wanted: (label: T) => number, { start, end, pitch }: Track): T[] {
  const places = Math.max(0, Math.floor((end - start) / pitch) + 1);
  if (labels.length <= Math.max(EASY_SHARE * places, Math.min(FEW, places))) return [...labels];
  const isTaken = new Uint8Array(places);
  return labels.filter((label) => {
    const own = Math.min(Math.max(Math.round((wanted(label) - start) / pitch), 0), places - 1);
    for (let away = 0; away <= REACH; away++) {
      const free = isTaken[own - away] === 0 ? own - away : own + away;
      if (isTaken[free] !== 0) continue;
      isTaken[free] = 1;
      return true;
    }
    return false;
  });
}

/**
 * Places for labels given in order of importance: at least a pitch apart, in the order of the places that they want,
 * and as near to those as least squares allows (pool adjacent violators). The least important may be left out.
 */
export function spreadLabels<T>(
  labels: readonly T[],
  wanted: (label: T) => number,
  track: Track,
): [T, number][] {
  const { start, end, pitch } = track;
  const kept = thin(labels, wanted, track).sort((a, b) => wanted(a) - wanted(b));
  const pools: { sum: number; count: number }[] = [];
  kept.forEach((label, i) => {
    const pool = { sum: wanted(label) - i * pitch, count: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.count > pool.sum / pool.count;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  const latest = end - (kept.length - 1) * pitch;
  return pools
    .flatMap(({ sum, count }) => Array<number>(count).fill(Math.max(Math.min(sum / count, latest), start)))
    .map((base, i) => [kept[i], base + i * pitch]);
}
