import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { evaluate } from '../testing/evaluate.ts';

const T = 'Rødgrød 🍓';

test.each([
  ['MD5([T])', 'md5'],
  ['SHA256([T])', 'sha256'],
  ...[1, 224, 256, 384, 512].map((version) => [`SHAENCODE(${version}, [T])`, `sha${version}`]),
])('%s agrees with Node’s %s', async (formula = '', algorithm = '') => {
  const expected = createHash(algorithm).update(T).digest('hex').toUpperCase();
  expect(await evaluate(formula, { fields: { T } })).toBe(expected);
});

test('COMPRESS and UNCOMPRESS agree with zlib', async () => {
  const packed = await evaluate('COMPRESS([T])', { fields: { T } });
  expect(gunzipSync(Buffer.from(packed, 'base64')).toString()).toBe(T);
  expect(await evaluate('UNCOMPRESS([P])', { fields: { P: gzipSync(T).toString('base64') } })).toBe(
    T,
  );
});

test('UNCOMPRESS refuses what unpacks without end, and what is cut off', async () => {
  const unpack = (bytes: Buffer): Promise<string> =>
    evaluate('UNCOMPRESS([P])', { fields: { P: bytes.toString('base64') } });
  expect(await unpack(gzipSync(Buffer.alloc(20_000_000)))).toBe('formula/too-large');
  expect(await unpack(gzipSync(T.repeat(9)).subarray(0, 20))).toBe('formula/bad-encoding');
});

test('HTML that never closes its tags is refused', async () => {
  const fields = { T: '<b>'.repeat(300_000) };
  expect(await evaluate('STRIP_HTML([T])', { fields })).toBe('formula/too-deep');
});

test.each([
  ["DECODE_BASE64('not base64!')", 'formula/bad-encoding'],
  ["URL_DECODE('100%')", 'formula/bad-encoding'],
  ["CONVERTCHARSET('a', 'constructor', 'utf-8')", 'formula/bad-encoding'],
  ["STRIP_HTML('1 < 2<script>alert(1)</script><!-- x -->')", '1 < 2'],
  ["STRIPHTML('a<br>b<br/>c')", 'a\nb\nc'],
])('%s gives %j', async (formula, expected) => {
  expect(await evaluate(formula)).toBe(expected);
});
