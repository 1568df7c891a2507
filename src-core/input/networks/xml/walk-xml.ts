import { SaxesParser } from 'saxes';
import type { InputError } from '../../../base/input-error';
import { shortened } from '../../../base/words/quoting';
import { MAX_NODES, tooManyNodes } from '../../text/limits';
import { errorAt } from '../../text/place';

/** A stretch of a file's text that holds one element. */
export interface Stretch {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface XmlElement {
  /** Without the prefix of the outermost element. Other prefixes stay, so `other:name` is no `name`. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: XmlElement | undefined;
  /** The outermost element has 0. */
  readonly depth: number;
  /** The offset of its `<`. */
  readonly at: number;
}

export interface Visitor {
  open?(element: XmlElement): void;
  /** `content` is the text since the last tag, and `end` the offset after this one. */
  close?(element: XmlElement, content: string, end: number): void;
}

/** The deepest tree that is allowed, with room for what surrounds and annotates it. */
const MAX_DEPTH = MAX_NODES + 100;

const BARE_AMPERSAND = /&(?![#\w.-]{1,40};)/;

/** The parser found a fault at `at`, and all was well up to `wellFormedEnd`. */
function explain(text: string, wellFormedEnd: number, at: number, message: string): InputError {
  // The parser takes all up to the next semicolon for an entity, and so complains far from the cause.
  const ampersand = text.slice(wellFormedEnd, at).search(BARE_AMPERSAND);
  if (ampersand >= 0) {
    return errorAt(
      text,
      wellFormedEnd + ampersand,
      'xml-syntax',
      'In XML "&" cannot stand alone.',
      'Write "&amp;".',
    );
  }
  if (message.startsWith('undefined entity')) {
    const problem = 'This entity is not one of the five that XML itself defines, and no other is expanded.';
    return errorAt(
      text,
      text.lastIndexOf('&', at - 1),
      'xml-entity',
      problem,
      'Write its text in its place.',
    );
  }
  const problem = `The XML is broken here: ${shortened(message.replace(/\.$/, ''))}.`;
  const remedy = 'Check that the file was not cut short, or export it again.';
  return errorAt(text, Math.max(0, at - 1), 'xml-syntax', problem, remedy);
}

/** Visits each element in turn, without recursion. A DOCTYPE is passed over: nothing is fetched or expanded. */
export function walkXml({ text, start, end }: Stretch, visitor: Visitor): void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const offset = (): number => Math.min(end, start + parser.position);
  let current: XmlElement | undefined;
  let prefix = '';
  let content = '';
  let wellFormedEnd = start;
  let closing: (() => void) | undefined;
  // The parser reports an element as closed before it checks that the closing tag is that element's.
  const settle = (): void => {
    closing?.();
    closing = undefined;
  };
  const addText = (more: string): void => {
    content += more;
    wellFormedEnd = offset() - 1;
  };
  parser.on('error', ({ message }) => {
    if (!message.startsWith('unexpected close tag')) settle();
    throw explain(text, wellFormedEnd, offset(), message);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', () => (wellFormedEnd = offset()));
  parser.on('opentag', ({ name, attributes }) => {
    settle();
    if (current === undefined) prefix = name.slice(0, name.indexOf(':') + 1);
    const depth = (current?.depth ?? -1) + 1;
    if (depth > MAX_DEPTH) throw tooManyNodes();
    content = '';
    wellFormedEnd = offset();
    const local = name.startsWith(prefix) ? name.slice(prefix.length) : name;
    current = {
      name: local,
      attributes,
      parent: current,
      depth,
      at: text.lastIndexOf('<', wellFormedEnd - 1),
    };
    visitor.open?.(current);
  });
  parser.on('closetag', () => {
    settle();
    const element = current as XmlElement;
    const within = content;
    const after = offset();
    closing = () => visitor.close?.(element, within, after);
    current = element.parent;
    content = '';
    wellFormedEnd = after;
  });
  parser.write(text.slice(start, end)).close();
  settle();
}

/** XML Schema spells truth in two ways, and Python in a third. */
export const isTrue = (value: string | undefined): boolean => /^\s*(?:true|1)\s*$/i.test(value ?? '');

/** Neither format has a field for an inheritance probability, so it can only come as an annotation. */
export const namesInheritance = (key: string | undefined): boolean =>
  /(?:^|:)(?:gamma|inheritance(?:[ _-]?probability)?)$/i.test(key ?? '');
