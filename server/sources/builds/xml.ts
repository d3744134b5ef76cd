import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

/** The library's form: the one key besides the attributes is the element's name. */
type ParsedNode = Record<string, unknown>;

const ATTRIBUTES = ':@';
const TEXT = '#text';
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  processEntities: false,
});

/** Throws unless the text is well formed and has that root. A document's own entities are never expanded. */
export function parseXml(text: string, rootName: string): XmlElement {
  if (text.includes('<!ENTITY')) throw new Error('it declares XML entities, which build files may not');
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the parser alone accepts a truncated file
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw new Error(`it is not well-formed XML (line ${verdict.err.line})`);
  const [root] = elementsOf(parser.parse(text) as ParsedNode[]);
  if (root?.name !== rootName) throw new Error(`its root element is not <${rootName}>`);
  return root;
}

function elementsOf(nodes: readonly ParsedNode[]): XmlElement[] {
  return nodes.filter((node) => !(TEXT in node)).map(elementOf);
}

function elementOf(node: ParsedNode): XmlElement {
  const name = Object.keys(node).find((key) => key !== ATTRIBUTES) ?? '';
  const content = node[name] as ParsedNode[];
  const attributes = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
  return {
    name,
    attributes: Object.fromEntries(attributes.map(([key, value]) => [key, withoutEntities(value)])),
    children: elementsOf(content),
    text: withoutEntities(content.map((child) => (child[TEXT] ?? '') as string).join('')),
  };
}

function withoutEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-f]{1,4}));/gi,
    (whole, name: string | undefined, code: string) =>
      name === undefined ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );
}
