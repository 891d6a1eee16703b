// The constants that both ends of the link between main and a screen agree on.

export const SOCKET_PATH = '/api/socket';
export const PING_INTERVAL_MS = 2000;

export const RENDERER_CHOICES = ['auto', 'webgl', 'canvas'] as const;
export type RendererChoice = (typeof RENDERER_CHOICES)[number];
