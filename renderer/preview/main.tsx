import './ui/theme.css';
import './ui/controls.css';
import './ui/layout.css';
import { render } from 'preact';
import { App } from './shell/app.tsx';
import { bindWindow } from './shell/bind-window.ts';
import { openSession } from './state/session.ts';

bindWindow();
render(<App />, document.body);
void openSession();
