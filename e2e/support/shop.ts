import { fixture } from '../fixtures/media.ts';
import { makeFolder } from './project.ts';

/** A price over a video, with a pure red banner while the campaign SALE runs. */
export const SHOP_DESIGN = `<Design>
  <Configuration><Resolution><Width>960</Width><Height>540</Height></Resolution></Configuration>
  <AssignmentSlots>
    <Slot name="VIDEO_1" displayname="Background" slotType="video"/>
    <Slot name="PRODUCT_1" displayname="Product" slotType="product"/>
  </AssignmentSlots>
  <Elements>
    <Element id="video" type="video" valuetype="assignment" slot="VIDEO_1"/>
    <Element id="price" type="text" valuetype="variable" anchor="0,0" dimensions="480,200"
      fontsize="160px" background="#FFFFFF">[NOW]</Element>
    <Element id="banner" type="canvas" anchor="480,0" dimensions="480,200" background="#FF0000"/>
  </Elements>
  <Sequences>
    <Sequence type="conditional" assignment="PRODUCT_1" variable="LAYOUT" value="SALE" looping="true" length="60000">
      <Key start="0" element="price" assignment="PRODUCT_1"/>
    </Sequence>
    <Sequence looping="true" length="60000">
      <Key start="0" element="price" assignment="PRODUCT_1"/>
      <Key start="0" element="banner"><Hidden>true</Hidden></Key>
    </Sequence>
  </Sequences>
</Design>`;

/** One product, on sale for 9.95 between the given instants. */
export function shopFeed(price = '19.95', sale?: { fromMs: number; toMs: number }): string {
  const bounds = sale ? [sale.fromMs, sale.toMs].map((ms) => new Date(ms).toISOString()) : ['', ''];
  return `SKU,PRICE,SALE_PRICE,FROM,TO\n0017,${price},9.95,${bounds.join()}\n`;
}

/** `feed` and `more` are laid over the feed's settings and the project's. */
export function shopSettings(feed: object = {}, more: object = {}) {
  return {
    design: 'design.xml',
    timeZone: 'Europe/Copenhagen',
    slots: { VIDEO_1: 'clip.mp4', PRODUCT_1: '0017' },
    feed: {
      source: 'products.csv',
      key: 'SKU',
      headers: [
        { name: 'FROM', type: 'ScheduleStart', schedule: 'SALE' },
        { name: 'TO', type: 'ScheduleEnd', schedule: 'SALE' },
      ],
      fields: {
        LAYOUT: "IF(INSCHEDULE('SALE'),'SALE','NORMAL')",
        NOW: "IF(INSCHEDULE('SALE'),[SALE_PRICE],[PRICE])",
      },
      ...feed,
    },
    ...more,
  };
}

/** The smallest project that has everything. `files` replace or add to its files. */
export function makeShop(files: Record<string, unknown> = {}): string {
  return makeFolder({
    'vision4k.json': shopSettings(),
    'design.xml': SHOP_DESIGN,
    'products.csv': shopFeed(),
    'clip.mp4': fixture('clock-4s.mp4'),
    ...files,
  });
}

/** The price that a scene shows; undefined when it shows none. */
export function priceIn(scene: { elements: { id: string; visible: boolean; value: string }[] }) {
  return scene.elements.find(({ id, visible }) => id === 'price' && visible)?.value;
}
