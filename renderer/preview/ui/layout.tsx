// The pieces that panels are laid out with.
import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface SectionProps {
  readonly title: string;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Section({ title, actions, children }: SectionProps): VNode {
  return (
    <section class="section">
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}

interface RowProps {
  readonly label: string;
  readonly hint?: string | undefined;
  readonly mark?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** The controls in it carry their own labels. */
export function Row({ label, hint, mark, children }: RowProps): VNode {
  return (
    <div class="row">
      <span class="row-label" title={hint}>
        {label}
        {mark}
      </span>
      <div class="row-controls">{children}</div>
    </div>
  );
}

interface EmptyProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  readonly tone?: 'error' | 'good';
  readonly children?: ComponentChildren;
}

/** Stands where there is nothing to show, and says how to get something. */
export function Empty({ icon: Icon, title, text, tone, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <Icon aria-hidden="true" class={tone} />
      <h2>{title}</h2>
      <p>{text}</p>
      {children && <div class="buttons">{children}</div>}
    </div>
  );
}

/** A share from 0 to 1 as a CSS length. */
export function percent(share: number): string {
  return `${100 * share}%`;
}
