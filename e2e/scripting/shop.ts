import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../support/project.ts';

export const SETTINGS = `{
\t// The shop on the corner
\t"design": "design.xml",
\t"feed": { "source": "products.csv", "key": "SKU", "fields": { "TITLE": "UPPER([NAME])" } },
}
`;

/** A folder that holds the project `shop`, with two products, and any other files. */
export function folderWithShop(
  design: string | Uint8Array,
  others: Record<string, unknown> = {},
): { cwd: string; shop: string } {
  const cwd = makeFolder({
    'shop/design.xml': design,
    'shop/vision4k.json': SETTINGS,
    'shop/products.csv': 'SKU,NAME,PRICE,OLD_PRICE\n01001,Milk,9.95,12.00\n01002,Bread,24.00,\n',
    ...others,
  });
  return { cwd, shop: join(cwd, 'shop') };
}

export function textOf(shop: string, file = 'design.xml'): string {
  return readFileSync(join(shop, file), 'utf8');
}
