import { type Point, seededRandom } from './geometry.ts';

/** A colour at each position from 0 to 1. */
type Stops = readonly (readonly [offset: number, color: string])[];

/** Every illustration has this many units each way. The light is at the top left. */
const SHEET_SIZE = 1000;
const FILTER_AREA =
  'filterUnits="userSpaceOnUse" x="-700" y="-700" width="1800" height="1800" ' +
  'color-interpolation-filters="sRGB"';

/** One SVG illustration: it collects the gradients, filters and clips that its shapes refer to. */
export class Sheet {
  readonly #definitions = new Map<string, string>();
  readonly #random = seededRandom(20_171_130);

  between(low: number, high: number): number {
    return low + (high - low) * this.#random();
  }

  pick(colors: readonly string[]): string {
    return colors[Math.floor(this.between(0, colors.length))] ?? 'none';
  }

  radial([x, y]: Point, radius: number, stops: Stops): string {
    return this.#gradient('radialGradient', `cx="${x}" cy="${y}" r="${radius}"`, stops);
  }

  linear([x1, y1]: Point, [x2, y2]: Point, stops: Stops): string {
    return this.#gradient('linearGradient', `x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"`, stops);
  }

  blurred(radius: number, ...shapes: string[]): string {
    return this.#filtered(`<feGaussianBlur stdDeviation="${radius}"/>`, shapes);
  }

  /** The shapes, casting a soft shadow as if they lay `height` above what is behind them. */
  raised(height: number, ...shapes: string[]): string {
    const shadow = `dx="${height * 0.5}" dy="${height}" stdDeviation="${height * 0.7}"`;
    return this.#filtered(
      `<feDropShadow ${shadow} flood-color="#2a0f05" flood-opacity=".4"/>`,
      shapes,
    );
  }

  /** A soft highlight that a rough skin breaks up; `grain` is bumps to the unit. */
  sheen(radius: number, grain: number, ...shapes: string[]): string {
    const steps =
      `<feGaussianBlur stdDeviation="${radius}" result="light"/>${noise(grain)}` +
      '<feComponentTransfer><feFuncA type="linear" slope="4" intercept="-1.4"/></feComponentTransfer>' +
      '<feComposite in="light" operator="in"/>';
    return this.#filtered(steps, shapes);
  }

  /** Embosses whatever lies under it with bumps. */
  relief(grain: number, depth: number, opacity: number): string {
    const steps =
      `${noise(grain)}<feDiffuseLighting surfaceScale="${depth}">` +
      '<feDistantLight azimuth="230" elevation="32"/></feDiffuseLighting>';
    const bumps = this.#filtered(steps, ['<circle r="1"/>']);
    return `<g style="mix-blend-mode:soft-light" opacity="${opacity}">${bumps}</g>`;
  }

  /** Shade or reflected light along the inside of an outline that is shifted by `shift`. */
  rim(outline: string, color: string, width: number, shift: Point): string {
    return this.blurred(width / 3, place(shift, 0, 1, stroke(outline, color, width)));
  }

  /** A filled outline, with layers painted inside it. */
  solid(outline: string, paint: string, ...layers: string[]): string {
    const clip = this.#define('clipPath', '', `<path d="${outline}"/>`);
    return `<g clip-path="${clip}">${fill(outline, paint)}${layers.join('')}</g>`;
  }

  toSvg(shapes: readonly string[]): string {
    const definitions = [...this.#definitions].map(([markup, id]) => markup.replace('{id}', id));
    return (
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SHEET_SIZE} ${SHEET_SIZE}">` +
      `<defs>${definitions.join('')}</defs>${shapes.join('')}</svg>`
    );
  }

  #gradient(tag: string, geometry: string, stops: Stops): string {
    const body = stops.map(([offset, color]) => `<stop offset="${offset}" stop-color="${color}"/>`);
    return this.#define(tag, `gradientUnits="userSpaceOnUse" ${geometry}`, body.join(''));
  }

  #filtered(steps: string, shapes: readonly string[]): string {
    return `<g filter="${this.#define('filter', FILTER_AREA, steps)}">${shapes.join('')}</g>`;
  }

  #define(tag: string, attributes: string, body: string): string {
    const markup = `<${tag} id="{id}" ${attributes}>${body}</${tag}>`;
    const id = this.#definitions.get(markup) ?? `d${this.#definitions.size}`;
    this.#definitions.set(markup, id);
    return `url(#${id})`;
  }
}

function noise(grain: number): string {
  return `<feTurbulence type="fractalNoise" baseFrequency="${grain}" numOctaves="2"/>`;
}

export function place([x, y]: Point, degrees: number, scale: number, ...shapes: string[]): string {
  const transform = `translate(${x} ${y}) rotate(${degrees}) scale(${scale})`;
  return `<g transform="${transform}">${shapes.join('')}</g>`;
}

export function fill(outline: string, paint: string): string {
  return `<path d="${outline}" fill="${paint}"/>`;
}

export function stroke(path: string, paint: string, width: number): string {
  const ends = 'stroke-linecap="round" stroke-linejoin="round"';
  return `<path d="${path}" fill="none" stroke="${paint}" stroke-width="${width}" ${ends}/>`;
}

export function oval(centre: Point, [rx, ry]: Point, degrees: number, paint: string): string {
  return place(centre, degrees, 1, `<ellipse rx="${rx}" ry="${ry}" fill="${paint}"/>`);
}
