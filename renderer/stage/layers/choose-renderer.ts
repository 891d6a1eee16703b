import type { RendererChoice } from '../../../shared/link.ts';
import type { RendererName } from '../../../shared/stage-view.ts';

const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

/** What draws WebGL here; undefined when nothing does. */
export function graphicsName(options: WebGLContextAttributes = {}): string | undefined {
  const gl = document.createElement('canvas').getContext('webgl2', options);
  if (gl === null) return undefined;
  const names = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

/** WebGL emulated in software is many times slower than the canvas renderer. */
export function chooseRenderer(choice: RendererChoice): RendererName {
  if (choice !== 'auto') return choice;
  const name = graphicsName({ failIfMajorPerformanceCaveat: true });
  return name === undefined || SOFTWARE.test(name) ? 'canvas' : 'webgl';
}
