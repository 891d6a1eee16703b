// A project that changes as fast as a screen can draw it.
import type { ServerResponse } from 'node:http';
import { fixture } from '../../e2e/fixtures/media.ts';
import { startFeedServer } from '../../e2e/support/feed-server.ts';
import { makeFolder } from '../../e2e/support/project.ts';

const SEQUENCES = 60;
const SEQUENCE_MS = 25;
const SEQUENCES_PER_PRODUCT = 5;
const PRODUCTS = ['1', '2', '3'];
const OTHER_ROWS = 200;
const CLIPS = ['clock-2s.mp4', 'clock-3s.mp4', 'clock-2s.webm'];
const PICTURES = Array.from({ length: 24 }, (_, index) => `picture-${index}.svg`);

function sequence(index: number): string {
  const product = PRODUCTS[Math.floor(index / SEQUENCES_PER_PRODUCT) % PRODUCTS.length];
  const hiddenInset = '<Key start="0" element="inset"><Hidden>true</Hidden></Key>';
  return `<Sequence length="${SEQUENCE_MS}" looping="${index === SEQUENCES - 1}">
    <Key start="0" element="card" assignment="PRODUCT_${product}"/>
    <Key start="0" element="slogan"><FontColor>${index % 2 ? '#FFFFFF' : '#FFDD00'}</FontColor></Key>
    ${index < SEQUENCES / 2 ? hiddenInset : ''}
  </Sequence>`;
}

// A looping sequence that is last would repeat itself, so one that is never reached follows it.
const DESIGN = `<Design>
  <Configuration><Resolution><Width>480</Width><Height>270</Height></Resolution></Configuration>
  <AssignmentSlots>
    ${PRODUCTS.map((key) => `<Slot name="PRODUCT_${key}" displayname="Product" slotType="product"/>`).join('')}
  </AssignmentSlots>
  <Elements>
    <Element id="clip" type="video" valuetype="variable" slot="PRODUCT_1">[CLIP]</Element>
    <Element id="inset" type="video" valuetype="static" anchor="320,180" dimensions="160,90">clock-4s.mp4</Element>
    <Element id="slogan" type="text" valuetype="static" anchor="0,200" dimensions="320,70" fontsize="40px">Fresh today</Element>
    <Element id="version" type="text" valuetype="variable" slot="PRODUCT_1" anchor="400,150" dimensions="80,30" fontsize="20px">[VERSION]</Element>
    <Element id="card" type="canvas" dimensions="480,150" background="#FFFFFF">
      <Element id="price" type="text" valuetype="variable" dimensions="200,70" fontsize="48px">[NOW]</Element>
      <Element id="picture" type="image" valuetype="variable" anchor="0,70" dimensions="120,80">[PICTURE]</Element>
      <Element id="bars" type="barcode_code128" valuetype="variable" anchor="130,80" dimensions="220,60">[CODE]</Element>
      <Element id="qr" type="barcode_qr" valuetype="variable" anchor="360,10" dimensions="120,120">[CODE]</Element>
    </Element>
  </Elements>
  <Sequences>
    ${Array.from({ length: SEQUENCES }, (_, index) => sequence(index)).join('\n')}
    <Sequence looping="true" length="1000"/>
  </Sequences>
</Design>`;

/** Every price and code is new in each version. Pictures and clips come round again. */
function feedAt(version: number): string {
  const rows = Array.from({ length: PRODUCTS.length + OTHER_ROWS }, (_, row) => {
    const picture = PICTURES[(version + row) % PICTURES.length];
    const clip = CLIPS[Math.floor(version / 5) % CLIPS.length];
    return `${row + 1},${version},${version}.${row},${version}-${row},${picture},${clip}\n`;
  });
  return `SKU,VERSION,PRICE,CODE,PICTURE,CLIP\n${rows.join('')}`;
}

function picture(index: number): string {
  const disc = `<circle cx="60" cy="40" r="38" fill="hsl(${15 * index},70%,50%)"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="80">${disc}</svg>`;
}

export interface SoakShop {
  readonly dir: string;
  /** Runs `measure` while the player waits for its feed, so that each sample finds it alike. */
  whileHeld<Result>(measure: () => Promise<Result>): Promise<Result>;
}

export async function openShop(): Promise<SoakShop> {
  let version = 0;
  const answer = (response: ServerResponse): void => void response.end(feedAt(++version));
  const feed = await startFeedServer(answer);
  const dir = makeFolder({
    'vision4k.json': {
      design: 'design.xml',
      slots: Object.fromEntries(PRODUCTS.map((key) => [`PRODUCT_${key}`, key])),
      feed: {
        source: feed.url,
        key: 'SKU',
        pollSeconds: 0.1,
        timeoutSeconds: 120,
        fields: { NOW: 'ROUND([PRICE],2)' },
      },
    },
    'design.xml': DESIGN,
    ...Object.fromEntries([...CLIPS, 'clock-4s.mp4'].map((name) => [name, fixture(name)])),
    ...Object.fromEntries(PICTURES.map((name, index) => [name, picture(index)])),
  });

  return {
    dir,
    async whileHeld(measure) {
      const held = await new Promise<ServerResponse>((resolve) => {
        feed.answer = resolve;
      });
      try {
        return await measure();
      } finally {
        feed.answer = answer;
        answer(held);
      }
    },
  };
}
