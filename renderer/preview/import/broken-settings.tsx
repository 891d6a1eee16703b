import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { showSettingsFault } from '../problems/follow-link.ts';
import { settingsFault } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { Empty } from '../ui/layout.tsx';

export function BrokenSettings(): VNode {
  const { cause = '', remedy = '' } = settingsFault.value ?? {};
  return (
    <Empty
      icon={CircleAlert}
      tone="error"
      title="The project file has an error"
      text={`${cause} ${remedy}`}
    >
      <Button look="primary" label="Go to the error" onClick={showSettingsFault} />
    </Empty>
  );
}
