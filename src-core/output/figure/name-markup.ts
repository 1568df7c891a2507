import type { Noun } from '../../model/candidate-kinds';
import { candidateNameParts } from '../wording/names';
import { markup, type Markup } from './markup';

export function nameHtml(label: string, noun: Noun = 'species'): Markup {
  return markup`${candidateNameParts(label, noun).map(({ text, isItalic }) => (isItalic ? markup`<i>${text}</i>` : text))}`;
}
