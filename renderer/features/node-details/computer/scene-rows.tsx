import type { ReactElement } from 'react';
import { formatFigure } from '../../../../core/base/format.ts';
import { withDefaults } from '../../../../core/kinds/api/field.ts';
import type { ScreenRow } from '../../../../core/kinds/api/program.ts';
import { type ControllerRule, RULES } from '../../../../core/kinds/programs/controller.ts';
import type { Scenario, Settings } from '../../../../core/model/scenario.ts';
import { STATUSES } from '../../../../core/model/status.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { byId } from '../../../state/document/by-id.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { nodeName } from '../../../state/document/node-name.ts';
import { currentRegistry } from '../../../state/registry.ts';
import { operate } from '../../../state/run/operate.ts';
import { useNodeReading } from '../../../state/run/readings.ts';
import { KindBadge } from '../../../ui/kind-badge.tsx';

const RULE_STATES = {
  waiting: { words: 'Waiting', tone: 'idle' },
  active: { words: 'Active', tone: 'active' },
  unreachable: { words: 'Cannot act', tone: 'warning' },
} as const;

function sentenceOf({ watch, is, level, target, turn, until }: ControllerRule, scenario: Scenario): string {
  const name = (id: string | undefined): string => (id === undefined ? 'nothing' : nodeName(scenario, id));
  return `When ${name(watch)} is ${is} ${level}%, switch ${name(target)} ${turn} until ${until ?? level}%.`;
}

function Row({ row, rule }: { row: ScreenRow; rule?: ControllerRule }): ReactElement {
  const scenario = useDocument((state) => state.scenario);
  const reading = useNodeReading(row.node);
  const units = useDisplayUnits();
  const kind = currentRegistry().kind(byId(scenario.nodes).get(row.node)?.kind ?? '');
  const name = nodeName(scenario, row.node);
  const state = row.rule ? RULE_STATES[row.rule.state] : reading && STATUSES[reading.status];
  return (
    <li>
      {kind && <KindBadge kind={kind} />}
      <div className="computer-row-text">
        {rule ? sentenceOf(rule, scenario) : name}
        {row.rule?.state === 'unreachable' && (
          <small className="muted">It needs a store to read, and a switch on this power network.</small>
        )}
        {reading && reading.unit !== 'none' && (
          <small className="muted">
            {formatFigure(reading.value, reading.unit, { ...units, limit: reading.limit })}
          </small>
        )}
        {reading?.level !== undefined && (
          <span className="computer-level">
            <span style={{ width: `${reading.level * 100}%` }} />
          </span>
        )}
      </div>
      {state && (
        <span className="status-pill" data-tone={state.tone}>
          {state.words}
        </span>
      )}
      {row.flippable && (
        <input
          type="checkbox"
          className="toggle"
          aria-label={name}
          checked={reading?.on ?? false}
          onChange={() => operate({ node: row.node, set: { on: !reading?.on } })}
        />
      )}
    </li>
  );
}

/** A scene's lines, each with its node's live reading. `settings` are the computer's. */
export function SceneRows({ rows, settings }: { rows: readonly ScreenRow[]; settings: Settings }): ReactElement {
  const { rules } = withDefaults({ rules: RULES }, settings);
  if (rows.length === 0) return <p className="muted">Nothing to show yet.</p>;
  return (
    <ul className="computer-rows">
      {rows.map((row, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a node may be listed twice, and rows hold no state.
        <Row key={index} row={row} rule={row.rule && rules[row.rule.index]} />
      ))}
    </ul>
  );
}
