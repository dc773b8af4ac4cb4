import { Button } from '../ui/button.tsx';
import { dockParts } from './dock-tabs.ts';
import './dock.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useIsSolving } from '../state/document/solving.ts';
import { usePreferences } from '../state/preferences.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { ScrollArea } from '../ui/scroll-area.tsx';
import { useSize } from '../ui/use-size.ts';
import { DockGrip } from './dock-grip.tsx';
import { toggleDockTab } from './dock-tabs.ts';

export function Dock(): ReactElement | null {
  const isSolving = useIsSolving();
  const tabs = dockParts('dockTabs').filter(({ teacherOnly }) => !(isSolving && teacherOnly));
  const open = usePreferences(({ dockTab }) => tabs.find(({ id }) => id === dockTab));
  const chosenHeight = usePreferences(({ dockHeight }) => dockHeight);
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const { height } = useSize(panel);
  if (tabs.length === 0) return null;
  return (
    <div className="dock">
      {panel && <DockGrip panel={panel} height={height} />}
      <div className="dock-bar">
        <div role="tablist" aria-label="Dock">
          {tabs.map(({ id, label, icon: Icon, Badge }) => (
            <Button key={id} role="tab" aria-selected={id === open?.id} onClick={() => toggleDockTab(id)} icon={Icon}>
              {label}
              {Badge && <Badge />}
            </Button>
          ))}
        </div>
        <IconButton
          small
          icon={open ? ChevronDown : ChevronUp}
          label={open ? 'Fold the dock' : 'Unfold the dock'}
          onClick={() => toggleDockTab((open ?? tabs[0]).id)}
        />
      </div>
      {open && (
        <ScrollArea
          className="dock-panel"
          role="tabpanel"
          label={open.label}
          ref={setPanel}
          style={{ height: chosenHeight }}
        >
          <open.Panel />
        </ScrollArea>
      )}
    </div>
  );
}
