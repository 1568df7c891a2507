/** HTML or SVG that is safe to insert. Only `markup` makes it, so a user's text cannot be taken for it. */
class Markup {
  constructor(readonly text: string) {}
}
export type { Markup };

export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const FORBIDDEN_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** One control character would make a whole SVG or workbook unreadable. */
export function legalInXml(text: string): string {
  return text.replace(FORBIDDEN_IN_XML, '\ufffd');
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.text;
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  if (typeof content === 'string') return legalInXml(content).replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
  return content.map(render).join('');
}

/** A template whose strings are escaped, whose lists are joined and whose numbers are rounded as coordinates. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + render(values[i - 1]) + part));
}
