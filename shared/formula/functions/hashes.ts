import type { HashName } from '../libraries/bytes.ts';
import { define } from '../registry/function.ts';
import { library } from '../registry/library.ts';
import { text } from '../registry/parameters.ts';
import { ofText } from './text.ts';

export const bytes = library(() => import('../libraries/bytes.ts'));

const SHA_VERSIONS: readonly HashName[] = [1, 224, 256, 384, 512];

export const HASHES = [
  ofText(
    ['MD5', 'MDENCODE', 'MDENCODE_W'],
    'The MD5 hash of a text in UTF-8, in upper case.',
    ["MD5('')", 'D41D8CD98F00B204E9800998ECF8427E'],
    (given) => bytes.get().hash('md5', given),
    [bytes],
  ),
  ofText(
    ['SHA256'],
    'The SHA-256 hash of a text in UTF-8, in upper case.',
    ["LEFT(SHA256(''), 16)", 'E3B0C44298FC1C14'],
    (given) => bytes.get().hash(256, given),
    [bytes],
  ),
  define({
    name: 'SHAENCODE',
    parameters: [text('version'), text('text')],
    description:
      'A SHA hash in upper case. A version other than 1, 224, 256, 384 or 512 gives empty text.',
    examples: [
      ["SHAENCODE(1, '')", 'DA39A3EE5E6B4B0D3255BFEF95601890AFD80709'],
      ["SHAENCODE(3, 'milk')", ''],
    ],
    needs: [bytes],
    body([version, given]) {
      const name = SHA_VERSIONS.find((each) => String(each) === version.trim());
      return name === undefined ? '' : bytes.get().hash(name, given);
    },
  }),
  ofText(
    ['ENCODE_BASE64', 'BASE64ENCODE'],
    'A text in UTF-8 as Base64.',
    ["ENCODE_BASE64('Smør')", 'U23DuHI='],
    (given) => bytes.get().toBase64(given),
    [bytes],
  ),
  ofText(
    ['DECODE_BASE64', 'BASE64DECODE'],
    'Reads a UTF-8 text from Base64.',
    ["DECODE_BASE64('U23DuHI=')", 'Smør'],
    (given) => bytes.get().fromBase64(given),
    [bytes],
  ),
  ofText(
    ['COMPRESS'],
    'A text gzipped, as Base64.',
    ['LEFT(COMPRESS([NAME]), 4)', 'H4sI'],
    (given) => bytes.get().compress(given),
    [bytes],
  ),
  ofText(
    ['UNCOMPRESS'],
    'Reads a text from gzip in Base64.',
    ['UNCOMPRESS(COMPRESS([NAME]))', 'Whole milk'],
    (given) => bytes.get().uncompress(given),
    [bytes],
  ),
];
