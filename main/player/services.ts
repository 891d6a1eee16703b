import type { Hono } from 'hono';
import type { DataDir } from '../store/data-dir.ts';
import type { Log } from '../store/log.ts';
import type { Player } from './player.ts';

export interface ServiceContext {
  readonly player: Player;
  readonly dataDir: DataDir;
  readonly log: Log;
  /** Takes the service's own routes. */
  readonly routes: Hono;
}

/** Something that runs beside playback and never affects it. Returns the way to stop it. */
export type Service = (context: ServiceContext) => () => Promise<void>;

export const SERVICES: readonly Service[] = [];
