import type { RendererChoice } from '../../../shared/link.ts';
import type { RendererName } from '../../../shared/stage-view.ts';

const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

function hasRealGpu(): boolean {
  const options: WebGLContextAttributes = { failIfMajorPerformanceCaveat: true };
  const gl = document.createElement('canvas').getContext('webgl2', options);
  if (gl === null) return false;
  const names = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !SOFTWARE.test(name);
}

/** WebGL emulated in software is many times slower than the canvas renderer. */
export function chooseRenderer(choice: RendererChoice): RendererName {
  if (choice !== 'auto') return choice;
  return hasRealGpu() ? 'webgl' : 'canvas';
}
