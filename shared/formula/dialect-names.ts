export const DIALECT_NAMES = [
  'breece',
  'qlingo',
  'selligent',
  'datorama',
  'publisher',
  'template',
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export const DEFAULT_DIALECT: DialectName = 'breece';
