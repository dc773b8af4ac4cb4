import { Plus, X } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { patched } from '../../../../core/base/plain-data.ts';
import { withDefaults } from '../../../../core/kinds/api/field.ts';
import { type ControllerRule, RULES } from '../../../../core/kinds/programs/controller.ts';
import type { Settings } from '../../../../core/model/scenario.ts';
import type { Commit } from '../../../forms/field-props.ts';
import { useRefusal } from '../../../forms/field-row.tsx';
import { TextBox } from '../../../forms/text-box.tsx';
import { useDocument } from '../../../state/document/document-store.ts';
import { nodeReading } from '../../../state/run/readings.ts';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { RefusalMessage } from '../../../ui/refusal-message.tsx';

type Option = readonly [value: string, words: string];

function RuleSentence({ rule, commit }: { rule: ControllerRule; commit: Commit<Settings> }): ReactElement {
  const id = useId();
  const nodes = useDocument(({ scenario }) => scenario.nodes);
  const [refusal, attempt] = useRefusal(JSON.stringify(rule), (next) => commit(next as Settings));
  const set = (key: string, text: string): string | undefined => attempt({ [key]: text.trim() ? text : null });
  const choice = (key: keyof ControllerRule, label: string, options: readonly Option[]): ReactElement => (
    <select
      className="box"
      aria-label={label}
      value={rule[key] ?? ''}
      onChange={({ target }) => set(key, target.value)}
    >
      {options.map(([value, words]) => (
        <option key={value} value={value}>
          {words}
        </option>
      ))}
    </select>
  );
  const nodesWith = (figure: 'level' | 'on', chosen: string | undefined): Option[] =>
    nodes
      .filter((node) => node.id === chosen || nodeReading(node.id)?.[figure] !== undefined)
      .map((node) => [node.id, node.label || node.id]);
  const percent = (key: 'level' | 'until', label: string): ReactElement => (
    <>
      <label className="spoken-only" htmlFor={id + key}>
        {label}
      </label>
      <TextBox
        id={id + key}
        text={String(rule[key] ?? '')}
        placeholder={String(rule.level)}
        unit="%"
        commit={(text) => set(key, text)}
      />
    </>
  );
  return (
    <div className="rule-sentence">
      <div>
        When {choice('watch', 'Store', [['', 'a store…'], ...nodesWith('level', rule.watch)])} is
        {choice('is', 'Comparison', [
          ['below', 'below'],
          ['above', 'above'],
        ])}
        {percent('level', 'Level')}
      </div>
      <div>
        switch {choice('target', 'Switch', [['', 'a switch…'], ...nodesWith('on', rule.target)])}
        {choice('turn', 'Position', [
          ['on', 'on'],
          ['off', 'off'],
        ])}
        until {percent('until', 'Until')}
      </div>
      <RefusalMessage reason={refusal} />
    </div>
  );
}

/** Controller's rules, each a sentence with blanks to fill. */
export function RuleForm({ rules, commit }: { rules: readonly Settings[]; commit: Commit }): ReactElement {
  return (
    <>
      {withDefaults({ rules: RULES }, { rules }).rules.map((rule, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a rule is known by its place alone.
        <fieldset key={index} className="rule" aria-label={`Rule ${index + 1}`}>
          <RuleSentence
            rule={rule}
            commit={(change = {}) => commit(rules.toSpliced(index, 1, patched(rules[index], change)))}
          />
          <IconButton
            small
            icon={X}
            label={`Remove rule ${index + 1}`}
            onClick={() => commit(rules.toSpliced(index, 1))}
          />
        </fieldset>
      ))}
      <Button look="small outlined" onClick={() => commit([...rules, {}])} icon={Plus}>
        Add a rule
      </Button>
    </>
  );
}
