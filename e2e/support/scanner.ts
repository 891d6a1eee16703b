import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, type ReadResult, readBarcodes } from 'zxing-wasm/reader';

// Left to itself, the decoder would fetch its WebAssembly from a CDN.
const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(readFileSync(wasm)).buffer } });

/** Every barcode in a PNG, as an independent decoder reads it. */
export function scan(png: Buffer): Promise<ReadResult[]> {
  return readBarcodes(png);
}
