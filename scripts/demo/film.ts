import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Size } from '../../shared/timeline/frame.ts';
import { backdrop } from './backdrop.ts';

const FRAMES_PER_SECOND = 30;
const LOOP_SECONDS = 8;
/** The shadows are soft, so frames drawn this small lose nothing when they are enlarged. */
const DRAWN_SHORT_SIDE = 540;

/** Draws the backdrop frame by frame and encodes it as H.264. */
export async function filmBackdrop(page: Page, size: Size, file: string): Promise<void> {
  const scale = DRAWN_SHORT_SIDE / Math.min(size.width, size.height);
  const frames = FRAMES_PER_SECOND * LOOP_SECONDS;
  const folder = await mkdtemp(join(tmpdir(), 'vision4k-film-'));
  try {
    await page.setViewportSize({ width: size.width * scale, height: size.height * scale });
    for (let frame = 0; frame < frames; frame++) {
      await page.setContent(
        `<body style="margin:0;line-height:0">${backdrop(size, frame / frames)}`,
      );
      await page.screenshot({ path: join(folder, `${frame}.png`) });
    }
    encode(join(folder, '%d.png'), size, file);
  } finally {
    await rm(folder, { recursive: true });
  }
}

function encode(frames: string, { width, height }: Size, file: string): void {
  const filters = [
    // Chromium dithers its gradients. Enlarged, that noise would take most of the bits.
    'format=gbrp16le,gblur=sigma=1.2',
    `scale=${width}:${height}:flags=bicubic:sws_dither=none:out_color_matrix=bt709,format=yuv420p`,
  ];
  const options = [
    `-v error -y -framerate ${FRAMES_PER_SECOND} -i`.split(' '),
    [frames, '-vf', filters.join(',')],
    // Baseline has no B-frames or arithmetic coding: it is the cheapest to decode without a GPU.
    '-c:v libx264 -profile:v baseline -preset veryfast -qp 19 -g 30'.split(' '),
    '-colorspace bt709 -color_primaries bt709 -color_trc bt709 -movflags +faststart'.split(' '),
    [file],
  ];
  execFileSync('ffmpeg', options.flat(), { stdio: 'inherit' });
}
