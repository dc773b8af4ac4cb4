import type { ReactElement } from 'react';
import { setNodeSettings } from '../../../../core/editing/edits.ts';
import type { ScenarioNode, Settings } from '../../../../core/model/scenario.ts';
import { FieldEditor } from '../../../forms/field-editor.tsx';
import type { Commit } from '../../../forms/field-props.ts';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { currentRegistry, registryOptions } from '../../../state/registry.ts';
import { RuleForm } from './rule-form.tsx';

/** A scene that edits one of the computer's settings, in the document. */
export function SceneForm({ node, setting }: { node: ScenarioNode; setting: string }): ReactElement | null {
  const field = currentRegistry().kind(node.kind)?.fields[setting];
  if (!field) return null;
  const value = node.settings?.[setting];
  const commit: Commit = (next) =>
    applyEdit(`Change ${field.label}`, (scenario) =>
      setNodeSettings(scenario, [node.id], { [setting]: next ?? null }, registryOptions),
    );
  if (setting === 'rules') return <RuleForm rules={(value ?? []) as readonly Settings[]} commit={commit} />;
  return <FieldEditor field={field} value={value} commit={commit} />;
}
