// The parts of Pixi that the stage uses, set up for a strict CSP and for drawing only on demand.
import 'pixi.js/unsafe-eval';
import {
  CanvasBatchAdaptor,
  CanvasRenderer,
  extensions,
  ImageSource,
  Texture,
  Ticker,
  WebGLRenderer,
} from 'pixi.js';
import type { RendererName } from '../../../shared/stage-view.ts';
import { UprightSprites } from './upright-sprites.ts';

export { Container, Sprite, Texture } from 'pixi.js';

export type PixiRenderer = WebGLRenderer | CanvasRenderer;

// Pixi would otherwise ask for every animation frame, just to time its housekeeping.
Ticker.system.autoStart = false;

extensions.remove(CanvasBatchAdaptor).add(UprightSprites);

export function runHousekeeping(): void {
  Ticker.system.update();
}

export function textureOf(bitmap: ImageBitmap): Texture {
  const source = new ImageSource({ resource: bitmap });
  // Otherwise Pixi unloads what has rested for a minute, and uploads it again in mid-motion.
  source.autoGarbageCollect = false;
  return new Texture({ source });
}

/** It waits for nothing outside the page, so it resolves before the browser next paints. */
export async function createRenderer(name: RendererName): Promise<PixiRenderer> {
  const renderer = name === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
  const canvas = document.createElement('canvas');
  // Pixi would add depth and stencil buffers, which sprites never use and every frame clears.
  const lean: WebGLContextAttributes = { antialias: false, depth: false, stencil: false };
  const context = name === 'webgl' ? canvas.getContext('webgl2', lean) : null;
  await renderer.init({
    canvas,
    context,
    width: 1,
    height: 1,
    backgroundAlpha: 0,
    antialias: false,
    skipExtensionImports: true,
  });
  return renderer;
}
