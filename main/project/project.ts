import type { Design } from '../../shared/design/design.ts';
import type { PlaceOf } from '../../shared/diagnostic.ts';
import type { ProjectSettings } from './settings.ts';

/** A project's settings, with their defaults settled. */
export interface ProjectConfig {
  /** Absolute. Every path in the settings and the design is relative to it. */
  readonly dir: string;
  /** Absolute; undefined for a bare design. */
  readonly settingsFile: string | undefined;
  readonly settingsText: string;
  readonly settings: ProjectSettings;
  readonly placeOf: PlaceOf;
  readonly timeZone: string;
  /** Undefined is invariant English. */
  readonly locale: string | undefined;
  readonly screenName: string;
}

/** Settings and a design that have both passed their checks. */
export interface Project extends ProjectConfig {
  /** Absolute. */
  readonly designFile: string;
  readonly designText: string;
  readonly design: Design;
}
