import { describe, expect, it } from 'vitest';
import { readBarcode } from './barcode.ts';

describe('a barcode', () => {
  it.each([
    ['barcode_ean13', '4006381333931', 'ean13', '4006381333931'],
    ['barcode_ean13', '4 006381-333931', 'ean13', '4006381333931'],
    ['barcode_ean13', '036000291452', 'ean13', '0036000291452'],
    ['barcode_ean13', '04006381333931', 'ean13', '4006381333931'],
    ['barcode_ean13', '96385074', 'ean8', '96385074'],
    ['barcode_ean8', '96385074', 'ean8', '96385074'],
    ['barcode_upca', '036000291452', 'upca', '036000291452'],
    ['barcode_upca', '0036000291452', 'upca', '036000291452'],
    ['barcode_code128', 'AB-12 x', 'code128', 'AB-12 x'],
    ['barcode_qr', 'https://shop.example/ø', 'qr', 'https://shop.example/ø'],
  ] as const)('%s draws %s as %s %s', (type, text, symbology, value) => {
    expect(readBarcode(type, text)).toEqual({ code: { symbology, value } });
  });

  it.each([
    ['barcode_ean13', '400638133393', '4006381333931'],
    ['barcode_ean8', '9638507', '96385074'],
    ['barcode_upca', '03600029145', '036000291452'],
  ] as const)('%s completes %s with its check digit and a warning', (type, text, value) => {
    expect(readBarcode(type, text)).toMatchObject({
      code: { value },
      fault: { cause: expect.stringContaining('no check digit') },
    });
  });

  it.each([
    ['barcode_ean13', '4006381333932', 'give 1'],
    ['barcode_ean13', '96385075', 'give 4'],
    ['barcode_ean13', '14006381333938', '14 digits'],
    ['barcode_ean13', '12345', '5 digits'],
    ['barcode_ean13', 'N/A', 'not all digits'],
    ['barcode_ean13', '5.7E+12', 'spreadsheet'],
    ['barcode_code128', '5,70123E+12', 'spreadsheet'],
    ['barcode_code128', 'Æble', 'cannot hold'],
    ['barcode_upca', '4006381333931', '13 digits'],
  ] as const)('%s refuses %s', (type, text, cause) => {
    expect(readBarcode(type, text)).toEqual({
      fault: { cause: expect.stringContaining(cause), remedy: expect.any(String) },
    });
  });

  it('is refused when a damaged code is only part of its content', () => {
    expect(
      readBarcode('barcode_qr', 'https://shop.example/5.7E+12', ['5.7E+12']).code,
    ).toBeUndefined();
  });

  it('holds 2331 bytes as a QR code', () => {
    expect(readBarcode('barcode_qr', '€'.repeat(777)).code).toBeDefined();
    expect(readBarcode('barcode_qr', `${'€'.repeat(777)}x`).code).toBeUndefined();
  });
});
