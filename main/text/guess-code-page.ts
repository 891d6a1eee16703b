import { createRequire } from 'node:module';
import { encodingNamed } from './encoding.ts';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 1 << 18;
/** Below this (of 100), chardet's answers on product names are noise. */
const LEAST_CONFIDENCE = 30;

/** Windows programs write these, where chardet names their ISO relatives. */
const WINDOWS_FORMS: Readonly<Record<string, string>> = {
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(bytes: Buffer): string {
  // Codes, prices and markup say nothing about the language, so only phrases are weighed.
  const phrases = bytes.toString('latin1', 0, SAMPLE_BYTES).split(/[\r\n\t,;"<>]+/);
  const sample = phrases.filter((phrase) => /[\x80-\xff]/.test(phrase)).join(' ');

  const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet');
  const [best] = chardet.analyse(Buffer.from(sample, 'latin1'));
  if (!best || best.confidence < LEAST_CONFIDENCE || /^utf/i.test(best.name)) return WESTERN;
  const name = encodingNamed(best.name) ?? WESTERN;
  return WINDOWS_FORMS[name] ?? name;
}
