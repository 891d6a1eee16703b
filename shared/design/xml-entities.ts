const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);
const DECLARATION = /<!ENTITY\s+([\w.-]{1,64})\s+(?:"([^"<]{0,1000})"|'([^'<]{0,1000})')\s*>/g;

export const ENTITY_REFERENCE = /&(#?[\w.-]{1,64});/g;

/** Names and their texts. */
export type Entities = ReadonlyMap<string, string>;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/** The text of `&name;`, or undefined when it has none. */
export function entityText(name: string, entities: Entities): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return PREDEFINED.get(name) ?? entities.get(name);
  const code = Number(`0${name.slice(1)}`);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

export function decodeEntities(raw: string, entities: Entities): string {
  return raw.replace(
    ENTITY_REFERENCE,
    (whole, name: string) => entityText(name, entities) ?? whole,
  );
}

/** The plain-text entities of a DOCTYPE. Those that name a file or each other are left out. */
export function declaredEntities(doctype: string): Entities {
  const entities = new Map<string, string>();
  const none = new Map<string, string>();
  for (const [, name = '', double, single] of doctype.matchAll(DECLARATION)) {
    const raw = double ?? single ?? '';
    const isPlain = [...raw.matchAll(ENTITY_REFERENCE)].every(
      ([, inner = '']) => entityText(inner, none) !== undefined,
    );
    if (isPlain) entities.set(name, decodeEntities(raw, none));
  }
  return entities;
}
