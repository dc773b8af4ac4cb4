import { isFlow } from '../../../../core/base/medium.ts';
import { registryOptions } from '../../../state/registry.ts';
import { Button } from '../../../ui/button.tsx';
import { RefusalMessage } from '../../../ui/refusal-message.tsx';
import './sides.css';
import { type ReactElement, useId, useState } from 'react';
import { displayUnit } from '../../../../core/base/format.ts';
import type { FlowMedium } from '../../../../core/base/medium.ts';
import { patched } from '../../../../core/base/plain-data.ts';
import { setNodeSettings } from '../../../../core/editing/edits.ts';
import type { Port } from '../../../../core/kinds/api/port.ts';
import { FLOW_MEDIUM_WORDS, type OwnSide, type SideRule, worldSideOf } from '../../../../core/kinds/api/sides.ts';
import type { ScenarioNode, Settings } from '../../../../core/model/scenario.ts';
import { CommandButton } from '../../../commands/command-button.tsx';
import { useRefusal } from '../../../forms/field-row.tsx';
import { TextBox } from '../../../forms/text-box.tsx';
import { applyEdit } from '../../../state/document/apply-edit.ts';
import { rotateCommand } from '../node-commands.ts';
import { MODE_WORDS, sidesOf, standingRules } from './side-words.ts';

const SIDES: readonly OwnSide[] = ['front', 'right', 'back', 'left', 'top', 'bottom'];

function SideRow({ node, side, carries }: { node: ScenarioNode; side: OwnSide; carries: FlowMedium }): ReactElement {
  const id = useId();
  const sides = sidesOf(node.settings);
  const rules = standingRules(sides);
  const rule = rules.find((each) => each.side === side && each.carries === carries);
  const [refusal, change] = useRefusal(node, (set) => {
    const next = patched<SideRule>(rule, { side, carries, ...(set as Settings) });
    const isOpen = (next.mode ?? 'both') === 'both' && next.limit === undefined;
    const list = [...rules.filter((each) => each !== rule), ...(isOpen ? [] : [next])];
    return applyEdit('Change Sides', (scenario) =>
      setNodeSettings(scenario, [node.id], { sides: list.length > 0 ? list : null }, registryOptions),
    );
  });
  return (
    <div className="side-row">
      <span>
        {side} <small className="muted">{worldSideOf(side, sides.facing)}</small>
      </span>
      <select
        className="box"
        aria-label={`Mode of ${side}`}
        value={rule?.mode ?? 'both'}
        onChange={({ target }) => change({ mode: target.value })}
      >
        {Object.entries(MODE_WORDS).map(([mode, words]) => (
          <option key={mode} value={mode}>
            {words}
          </option>
        ))}
      </select>
      <label htmlFor={id} className="spoken-only">
        Limit of {side}
      </label>
      <TextBox
        id={id}
        text={String(rule?.limit ?? '')}
        placeholder="none"
        invalid={refusal !== undefined}
        commit={(text) => change({ limit: text.trim() || null })}
      />
      <RefusalMessage id={`${id}-message`} reason={refusal} />
    </div>
  );
}

/** The six sides of a node, for one of its media at a time. */
export function SideEditor({ node, ports }: { node: ScenarioNode; ports: readonly Port[] }): ReactElement {
  const [chosen, choose] = useState<FlowMedium>();
  const sides = sidesOf(node.settings);
  const media = [
    ...new Set([
      ...standingRules(sides).map(({ carries }) => carries),
      ...ports.flatMap(({ medium }) => (!isFlow(medium) ? [] : medium)),
    ]),
  ].sort();
  const carries = media.find((medium) => medium === chosen) ?? media[0];
  return (
    <>
      <div className="systems-line">
        <span>Faces {sides.facing}</span>
        <CommandButton command={rotateCommand} worded className="small outlined" />
      </div>
      {media.length > 1 && (
        <div className="systems-tabs">
          {media.map((medium) => (
            <Button key={medium} look="small" aria-pressed={medium === carries} onClick={() => choose(medium)}>
              {FLOW_MEDIUM_WORDS[medium]}
            </Button>
          ))}
        </div>
      )}
      {carries && (
        <>
          <div className="side-row muted" aria-hidden>
            <small>Side</small>
            <small>{FLOW_MEDIUM_WORDS[carries]}</small>
            <small>Limit, {displayUnit(`${carries}/t`).symbol}</small>
          </div>
          {SIDES.map((side) => (
            <SideRow key={`${carries} ${side}`} node={node} side={side} carries={carries} />
          ))}
        </>
      )}
    </>
  );
}
