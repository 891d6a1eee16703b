import type { RendererName } from './stage-view.ts';

/** What a browser can do, as the probe page finds it. */
export interface Capabilities {
  readonly chromium: string;
  /** The name of the device behind WebGL; null without WebGL. */
  readonly graphics: string | null;
  readonly renderer: RendererName;
  /** For 4K at 30 frames a second. */
  readonly codecs: Readonly<Record<string, 'hardware' | 'software' | 'none'>>;
}

/** Evaluates to the capabilities in the probe page. */
export const PROBE_EXPRESSION = 'vision4kProbe()';
