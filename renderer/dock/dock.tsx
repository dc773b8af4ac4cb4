import './dock.css';
import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../ui/icon-button.tsx';
import { usePreferences } from '../ui/preferences.ts';
import { DOCK_TABS, toggleDockTab } from './dock-tabs.ts';

export function Dock(): ReactElement {
  const open = usePreferences(({ dockTab }) => DOCK_TABS.find(({ id }) => id === dockTab));
  return (
    <div className="dock">
      <div className="dock-bar">
        <div role="tablist" aria-label="Dock">
          {DOCK_TABS.map(({ id, label, icon: Icon, Badge }) => (
            <button
              key={id}
              type="button"
              role="tab"
              className="button"
              aria-selected={id === open?.id}
              onClick={() => toggleDockTab(id)}
            >
              <Icon size={14} aria-hidden />
              {label}
              {Badge && <Badge />}
            </button>
          ))}
        </div>
        <IconButton
          small
          icon={open ? ChevronDown : ChevronUp}
          label={open ? 'Fold the dock' : 'Unfold the dock'}
          onClick={() => toggleDockTab((open ?? DOCK_TABS[0]).id)}
        />
      </div>
      {open && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it.
        <div className="dock-panel" role="tabpanel" aria-label={open.label} tabIndex={0}>
          <open.Panel />
        </div>
      )}
    </div>
  );
}
