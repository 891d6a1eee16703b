import './import.css';
import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { followLink } from '../problems/follow-link.ts';
import { takeFile } from '../state/data-actions.ts';
import { canEditSettings } from '../state/edit.ts';
import { showSource } from '../state/panels.ts';
import { problems, settings } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Empty } from '../ui/layout.tsx';
import { useDrop } from '../ui/use-drop.ts';
import { CampaignDates } from './campaign-dates.tsx';
import { FeedSource, NoFeed } from './feed-source.tsx';
import { Formulas } from './formulas.tsx';

export function BrokenSettings(): VNode {
  const fault = problems.value.find(
    ({ code, severity }) => severity === 'error' && code.startsWith('project/'),
  );
  return (
    <Empty
      icon={CircleAlert}
      tone="error"
      title="The project file has a mistake"
      text={fault ? `${fault.cause} ${fault.remedy}` : ''}
    >
      <Button
        look="primary"
        label="Go to the mistake"
        onClick={() => (fault ? followLink(fault) : showSource('settings'))}
      />
    </Empty>
  );
}

function ImportForms(): VNode {
  const current = settings.value;
  if (!current) return <BrokenSettings />;
  if (!current.feed) return <NoFeed />;
  return (
    <fieldset aria-label="Import settings" disabled={!canEditSettings.value}>
      <FeedSource settings={current.feed} />
      <CampaignDates settings={current} />
      <Formulas feed={current.feed} />
    </fieldset>
  );
}

export function ImportPanel(): VNode {
  return (
    <div class="import scroll" {...useDrop(takeFile)}>
      <ImportForms />
    </div>
  );
}
