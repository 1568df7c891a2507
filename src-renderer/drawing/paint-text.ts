import { BASELINE, boxOf, type TextShape } from '../../src-core/output/figure/shapes';

/** Level text that starts at its point or is centred on it. A box of no width takes that of the text. */
export function paintText(context: CanvasRenderingContext2D, shape: TextShape, family: string): void {
  const { parts, size, box } = shape;
  const fonts = parts.map(
    ({ isItalic }) => `${isItalic ? 'italic ' : ''}${shape.isBold ? 600 : 400} ${size}px ${family}`,
  );
  const widths = parts.map(({ text }, i) => {
    context.font = fonts[i];
    return context.measureText(text).width;
  });
  const width = widths.reduce((sum, one) => sum + one, 0);
  if (box) {
    const place = boxOf(shape);
    context.beginPath();
    context.roundRect(shape.x + place.x, shape.y + place.y, place.width || width + 6, place.height, 3);
    context.fillStyle = box.fill;
    context.fill();
    [context.strokeStyle, context.lineWidth] = [box.stroke ?? 'transparent', 1.5];
    context.stroke();
  }
  [context.fillStyle, context.textAlign, context.textBaseline] = [shape.colour, 'left', 'alphabetic'];
  let x = shape.x - (shape.anchor === 'middle' ? width / 2 : 0);
  parts.forEach(({ text }, i) => {
    context.font = fonts[i];
    context.fillText(text, x, shape.y + BASELINE * size);
    x += widths[i];
  });
}
