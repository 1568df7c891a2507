import { nameParts } from '../wording/names';
import { markup, type Markup } from './markup';

export function nameHtml(label: string): Markup {
  return markup`${nameParts(label).map(({ text, isItalic }) => (isItalic ? markup`<i>${text}</i>` : text))}`;
}
