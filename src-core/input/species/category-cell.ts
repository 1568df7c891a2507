import { CATEGORIES, CATEGORY_NAMES, type Category } from '../../model/red-list';
import { plainWords } from '../tables/sheet';

export interface CategoryCell {
  /** Absent for a blank. */
  readonly category?: Category;
  /** A flag on CR, which changes no chance. */
  readonly possiblyExtinct?: true;
  /** A category from before 1994, read as the nearest of today's. Tell the user. */
  readonly isOld?: true;
}

/** Besides the code and the English name: Spanish, Portuguese, French, German, Italian, Dutch, Indonesian, Chinese. */
const WORDS: Record<Category, string> = {
  LC: 'lr lc|lrlc|lower risk least concern|least concerned|preocupación menor|pouco preocupante|menos preocupante|préoccupation mineure|nicht gefährdet|ungefährdet|minor preoccupazione|niet bedreigd|risiko rendah|无危',
  NT: 'lr nt|lrnt|lower risk near threatened|casi amenazada|casi amenazado|quase ameaçada|quase ameaçado|quasi menacé|quasi menacée|potenziell gefährdet|vorwarnliste|quasi minacciata|gevoelig|hampir terancam|近危',
  VU: 'vulnerável|gefährdet|verletzlich|vulnerabile|kwetsbaar|rentan|易危',
  EN: 'en peligro|em perigo|en danger|stark gefährdet|in pericolo|bedreigd|genting|濒危',
  CR: 'critical|en peligro crítico|criticamente em perigo|em perigo crítico|en danger critique|en danger critique d extinction|vom aussterben bedroht|in pericolo critico|ernstig bedreigd|kritis|极危',
  EW: 'extinct in wild|extinta en estado silvestre|extinto en estado silvestre|extinta na natureza|extinto na natureza|éteint à l état sauvage|éteinte à l état sauvage|in der natur ausgestorben|estinta in natura|punah di alam liar|野外灭绝',
  RE: 'extinta a nivel regional|extinto a nivel regional|regionalmente extinta|regionalmente extinto|disparue au niveau régional|regional ausgestorben|ausgestorben oder verschollen|estinta nella regione|地区灭绝',
  EX: 'extinta|extinto|éteint|éteinte|ausgestorben|estinta|uitgestorven|punah|灭绝|绝灭',
  'LR/cd': 'cd|lrcd|lower risk conservation dependent',
  DD: 'datos insuficientes|dados insuficientes|deficiente de dados|données insuffisantes|daten unzureichend|ungenügende datengrundlage|carente di dati|onvoldoende gegevens|kurang data|数据缺乏',
  NE: 'not assessed|unassessed|not listed|no evaluada|no evaluado|não avaliada|não avaliado|non évalué|non évaluée|nicht bewertet|non valutata|未评估',
  NA: 'no aplicable|não aplicável|non applicable|non applicabile',
};

const OLD_WORDS: Partial<Record<Category, string>> = {
  EN: 'e',
  VU: 'v',
  NT: 'r|rare',
  DD: 'i|indeterminate|k|insufficiently known',
};

const KNOWN = new Map<string, CategoryCell>();
for (const category of CATEGORIES) {
  for (const words of [category, CATEGORY_NAMES[category], ...WORDS[category].split('|')])
    KNOWN.set(plainWords(words), { category });
  for (const words of OLD_WORDS[category]?.split('|') ?? []) KNOWN.set(words, { category, isOld: true });
}

const BLANK = /^(?:|n a|nan|null|none|unknown)$/;
const POSSIBLY_EXTINCT =
  /(?:^| |(?<=^cr))(?:pew?|possibly extinct(?: in the wild)?|posiblemente extint[ao])$/;
/** The criteria that follow a category: B1ab(iii), A2cd+4cd, D. */
const CRITERIA = /\s+(?:[A-E]\d[\s\dA-Ea-eiv+,;()]*|D)$/;
const LONGEST = 120;

/** "Endangered (EN)" and "EN - Endangered" say one thing twice. "EN/CR" does not. */
function saidTwice(text: string): CategoryCell | undefined {
  for (let at = text.indexOf(' '); at > 0; at = text.indexOf(' ', at + 1)) {
    const first = KNOWN.get(text.slice(0, at));
    if (first !== undefined && first.category === KNOWN.get(text.slice(at + 1))?.category) return first;
  }
  return undefined;
}

/**
 * Undefined if the text is no category. `NA` is read as Not Applicable even where it is R's missing value: both
 * count as unassessed.
 */
export function readCategory(cell: string): CategoryCell | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = plainWords(cell.trim().replace(CRITERIA, ''));
  if (BLANK.test(text)) return {};
  const rest = text.replace(POSSIBLY_EXTINCT, '');
  const found = KNOWN.get(rest) ?? saidTwice(rest);
  if (rest === text) return found;
  const isCritical = found?.category === 'CR' || (rest === '' && text.includes(' '));
  return isCritical ? { category: 'CR', possiblyExtinct: true } : undefined;
}
