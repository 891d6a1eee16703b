// @ts-check
// Copy this file and vision4k.d.ts into your project's extensions/ folder.

/**
 * `Call shelf.sorted('oats', 'milk', 'eggs')` gives `eggs, milk, oats`.
 * @type {import('./vision4k').Extension}
 */
export function sorted(texts) {
  return texts
    .filter((text) => text.trim() !== '')
    .sort()
    .join(', ');
}

/**
 * `Call shelf.gtin('570123456789')` adds the check digit: `5701234567899`.
 * @type {import('./vision4k').Extension}
 */
export function gtin([digits = '']) {
  if (!/^\d{7,13}$/.test(digits)) return { error: `"${digits}" is not 7 to 13 digits.` };
  const sum = [...digits]
    .reverse()
    .reduce((total, digit, place) => total + Number(digit) * (place % 2 === 0 ? 3 : 1), 0);
  return digits + ((10 - (sum % 10)) % 10);
}

/**
 * `Call shelf.link('https://shop.example/p')` gives a QR code's address for this product and screen.
 * @type {import('./vision4k').Extension}
 */
export function link([base = ''], { productKey, screen }) {
  return `${base}/${encodeURIComponent(productKey)}?screen=${encodeURIComponent(screen)}`;
}
