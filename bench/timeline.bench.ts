// The timeline's share of a frame, and of a saved design's way to the screen.
import { compile } from '../shared/timeline/compile.ts';
import { frameAt } from '../shared/timeline/frame-at.ts';
import { designOf, designXml, inputsOf } from '../shared/timeline/testing/play.ts';
import { median, printFigure } from './figures.ts';

const ELEMENTS = 200;
const SAMPLES = 21;
const FRAMES_PER_SAMPLE = 500;

function medianMs(work: () => void): number {
  const samples = Array.from({ length: SAMPLES }, () => {
    const startMs = performance.now();
    work();
    return performance.now() - startMs;
  });
  return median(samples);
}

const ids = Array.from({ length: ELEMENTS }, (_, at) => `t${at}`);
const elements = ids.map(
  (id) => `<Element id="${id}" type="text" valuetype="variable">[PRICE]</Element>`,
);
const keys = ids.map(
  (id) => `<Key start="0" element="${id}" assignment="PRODUCT_1"/>
    <Key start="9000" element="${id}" easing="ease-in-out"><Anchor>90%,400</Anchor><Dimensions>5%,5%</Dimensions><Opacity>20</Opacity></Key>`,
);
const xml = designXml(
  elements.join('\n'),
  `<Sequence looping="true">${keys.join('\n')}</Sequence>`,
);
const design = designOf(xml);
const { state } = compile(design, inputsOf());

for (const [origin, originMs] of [
  ['from 0', 0],
  ['from the epoch', Date.now()],
] as const) {
  const sampleMs = medianMs(() => {
    for (let frame = 0; frame < FRAMES_PER_SAMPLE; frame += 1)
      frameAt(state, originMs + frame * 16.7);
  });
  const frameMs = sampleMs / FRAMES_PER_SAMPLE;
  printFigure(
    `A frame of ${ELEMENTS} animated texts, ${origin}`,
    `${frameMs.toFixed(3)} ms`,
    '0.3 ms',
    frameMs <= 0.3,
  );
}

const parseMs = medianMs(() => designOf(xml));
printFigure('Parsing that design', `${parseMs.toFixed(1)} ms`, '50 ms', parseMs <= 50);
const compileMs = medianMs(() => compile(design, inputsOf()));
printFigure('Compiling it', `${compileMs.toFixed(1)} ms`, '20 ms', compileMs <= 20);
