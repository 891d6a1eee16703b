import { afterEach, expect, it, vi } from 'vitest';
import { chooseRenderer } from './choose-renderer.ts';

function browserWith(graphics: string | null): void {
  const gl = graphics && { getExtension: () => null, getParameter: () => graphics };
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => gl }) });
}

afterEach(() => vi.unstubAllGlobals());

it.each([
  ['ANGLE (Intel, Mesa Intel(R) UHD Graphics 630, OpenGL 4.6)', 'webgl'],
  ['ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device), SwiftShader driver)', 'canvas'],
  ['ANGLE (Mesa, llvmpipe (LLVM 15.0.6 256 bits), OpenGL 4.5)', 'canvas'],
  ['ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11)', 'canvas'],
  [null, 'canvas'],
])('takes WebGL only on a real GPU: %s gives %s', (graphics, renderer) => {
  browserWith(graphics);
  expect(chooseRenderer('auto')).toBe(renderer);
});

it('takes the renderer that is asked for', () => {
  browserWith('SwiftShader');
  expect(chooseRenderer('webgl')).toBe('webgl');
});
