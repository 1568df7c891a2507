import { distanceBetween, type Point } from '../../src-core/output/layout/geometry';

/** A pointer that moves fewer pixels than this between its press and its release has clicked. */
const CLICK_SLIP = 4;

/** Whether a click adds to the selection, rather than replaces it. */
export const isAdditive = ({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean =>
  shiftKey || ctrlKey || metaKey;

/** Where an event took place, in pixels of the element that listens to it. */
export function pixelOfEvent({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

interface PointerActions {
  onhover(event: PointerEvent): void;
  onclick(event: PointerEvent): void;
  /** The pointer has dragged the scene by so many pixels. */
  ondrag(right: number, down: number): void;
}

/** Tells hovering, clicking and dragging apart. Spread its `handlers` on an element. */
export class PointerGestures {
  /** Where the pressed pointer was last, and whether it has moved too far for a click. */
  press = $state.raw<Point & { isDrag: boolean }>();

  readonly handlers = {
    onpointerdown: (event: PointerEvent): void => {
      if (event.button === 0) this.press = { ...pixelOfEvent(event), isDrag: false };
    },
    onpointermove: (event: PointerEvent): void => {
      if (event.buttons === 0) this.press = undefined;
      const { press } = this;
      if (press === undefined) return this.actions.onhover(event);
      const pixel = pixelOfEvent(event);
      if (!press.isDrag && distanceBetween(press, pixel) < CLICK_SLIP) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.actions.ondrag(pixel.x - press.x, pixel.y - press.y);
      this.press = { ...pixel, isDrag: true };
    },
    onpointerup: (event: PointerEvent): void => {
      if (this.press?.isDrag === false) this.actions.onclick(event);
      this.press = undefined;
    },
    onpointercancel: (): void => (this.press = undefined),
  };

  constructor(private readonly actions: PointerActions) {}
}
