import type { VNode } from 'preact';
import { Button, type ButtonProps } from '../ui/button.tsx';
import { capsOf } from './chords.ts';
import type { Command } from './commands.ts';

interface CommandButtonProps extends Partial<Omit<ButtonProps, 'onClick'>> {
  readonly command: Command;
}

/** Its tooltip teaches the shortcut. */
export function CommandButton({ command, ...props }: CommandButtonProps): VNode {
  const hint = `${command.label} (${capsOf(command.keys[0]).join('+')})`;
  return <Button look="icon" label={command.label} hint={hint} onClick={command.run} {...props} />;
}
