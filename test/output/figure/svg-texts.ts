import { SaxesParser } from 'saxes';
import { textWidth } from '../../../src-core/output/layout/text-width';

const numbers = (name, transform = '') =>
  new RegExp(`${name}\\(([^)]*)\\)`).exec(transform)?.[1].split(' ').map(Number);

function parse(text) {
  const open = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (words) => (open.at(-1).text += words));
  parser.on('closetag', () => {
    const { name, text } = open.pop();
    if (name === 'tspan') open.at(-1).text += text;
  });
  parser.write(text).close();
  return open[0].children[0];
}

/** Every straight text of an SVG, with the corners of its box in the coordinates of the view box. */
export function textsIn(svg) {
  const found = [];
  const visit = (element, [left, top], inherited) => {
    const [dx, dy] = numbers('translate', element.attributes.transform) ?? [0, 0];
    const style = { ...inherited, ...element.attributes };
    const { children, text } = element;
    if (element.name !== 'text')
      return children.forEach((child) => visit(child, [left + dx, top + dy], style));
    if (children.some(({ name }) => name === 'textPath')) return;
    const [x, baseline, size] = [style.x, style.y, style['font-size']].map(Number);
    const width = textWidth(text, size);
    const start = x - width * ({ middle: 0.5, end: 1 }[style['text-anchor']] ?? 0);
    const [degrees, cx, cy] = numbers('rotate', element.attributes.transform) ?? [0, 0, 0];
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
    const place = (along, up) => {
      const [u, v] = [start + along * width - cx, baseline - up * size - cy];
      return { x: left + cx + u * cos - v * sin, y: top + cy + u * sin + v * cos };
    };
    const corners = [place(0, -0.15), place(1, -0.15), place(1, 0.8), place(0, 0.8)];
    found.push({ text, size, corners, centre: place(0.5, 0.35) });
  };
  visit(parse(svg.text), [0, 0], {});
  return found;
}

/** Two rectangles are apart if some side of one has all corners of the other beyond it. */
const isBeyond = (a, b) =>
  a.some((from, i) => {
    const to = a[(i + 1) % 4];
    return b.every(({ x, y }) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x) >= 0);
  });

export function overlaps(texts) {
  return texts.flatMap((a, i) =>
    texts
      .slice(0, i)
      .filter((b) => !isBeyond(a.corners, b.corners) && !isBeyond(b.corners, a.corners))
      .map((b) => `${a.text} / ${b.text}`),
  );
}
