import type { MapScene } from '../../../src-core/output/map/map-scene';

/** The next site in a direction, with one straight ahead preferred to a nearer one off to the side. */
export function siteTowards(scene: MapScene, from: number, right: number, down: number): number {
  const start = scene.places[from];
  let best = from;
  let least = Infinity;
  if (start === undefined) return scene.drawn[0].site;
  for (const { site, x, y } of scene.drawn) {
    const ahead = (x - start.x) * right + (y - start.y) * down;
    const aside = Math.abs((x - start.x) * down + (y - start.y) * right);
    if (ahead > aside / 2 && ahead + 2 * aside < least) {
      best = site;
      least = ahead + 2 * aside;
    }
  }
  return best;
}
