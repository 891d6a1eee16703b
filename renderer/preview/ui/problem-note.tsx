import { CircleAlert, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Diagnostic } from '../../../shared/diagnostic.ts';

export function SeverityIcon({ severity }: Pick<Diagnostic, 'severity'>): VNode {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return <Icon class={severity} role="img" aria-label={severity} />;
}

type Problem = Pick<Diagnostic, 'severity' | 'cause' | 'remedy'>;

export function ProblemNote({ severity, cause, remedy }: Problem): VNode {
  return (
    <p class="problem-note">
      <SeverityIcon severity={severity} />
      <span>
        {cause} <span class="muted">{remedy}</span>
      </span>
    </p>
  );
}
