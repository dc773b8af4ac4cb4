import './locked-setting.css';
import { ChevronRight, Lock } from 'lucide-react';
import { Fragment, type ReactElement, type ReactNode, useState } from 'react';
import type { Settings } from '../../core/model/scenario.ts';
import { type CommonSetting, type Configured, commonSettings } from './common-settings.ts';
import { FieldEditor } from './field-editor.tsx';

interface Props {
  readonly of: readonly Configured[];
  /** `null` restores a default. Returns why the change was refused. */
  readonly change: (undoLabel: string, set: Settings) => string | undefined;
  readonly isLocked?: (key: string) => boolean;
  /** What to show under a setting, by its key. */
  readonly after?: (key: string) => ReactNode;
}

export function SettingsForm({ of, change, isLocked, after }: Props): ReactElement {
  // Only a lone node's inspector has the controls that stand in for some settings.
  const showsAll = after === undefined;
  const [unfolded, setUnfolded] = useState(false);
  const settings = commonSettings(of).filter(({ field }) => showsAll || !field.hasOwnControl);
  const advanced = settings.filter(({ field }) => field.advanced);
  const changed = advanced.filter(({ field, value }) => value !== undefined && value !== field.default).length;
  const editor = ({ key, field, value }: CommonSetting): ReactElement => {
    const Frame = isLocked?.(key) ? LockedSetting : Fragment;
    return (
      <Frame key={`${key}/${field.type}`}>
        <FieldEditor
          field={field}
          value={value}
          commit={(next) => change(`Change ${field.label}`, { [key]: next ?? null })}
        />
        {after?.(key)}
      </Frame>
    );
  };
  return (
    <section aria-label="Settings">
      <h3 className="eyebrow">Settings</h3>
      {settings.length === 0 && <p className="muted">These have no setting in common.</p>}
      {settings.filter(({ field }) => !field.advanced).map(editor)}
      {advanced.length > 0 && (
        <details className="fold" onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
          <summary>
            <ChevronRight size={14} aria-hidden />
            Advanced{changed > 0 && ` (${changed} set)`}
          </summary>
          {unfolded && advanced.map(editor)}
        </details>
      )}
    </section>
  );
}

/** Shows a setting's controls, and lets none of them be used. */
function LockedSetting({ children }: { children: ReactNode }): ReactElement {
  return (
    <fieldset className="locked-setting" disabled title="Locked in this lesson">
      <Lock size={11} strokeWidth={2.5} aria-hidden />
      {children}
    </fieldset>
  );
}
