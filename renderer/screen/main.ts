import type { ScreenView } from '../../shared/stage-view.ts';
import './screen.css';
import { Screen } from './screen.ts';

const screen = new Screen(document.body);

const view: ScreenView = {
  frame: () => screen.drawn?.frame,
  shown: () => Object.fromEntries(screen.drawn?.shown.map(({ id, value }) => [id, value]) ?? []),
  renderer: () => screen.stage?.renderer,
  counts: () => screen.stage?.counts(),
};
Object.defineProperty(window, 'vision4kScreen', { value: Object.freeze(view) });

document.addEventListener('contextmenu', (event) => event.preventDefault());
