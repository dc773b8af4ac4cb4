import './transport.css';
import type { ReactElement } from 'react';
import { formatClock, formatNumber } from '../../../../core/base/format.ts';
import { CommandButton } from '../../../commands/command-button.tsx';
import { sendToRun, useLive } from '../../../state/run/live-store.ts';
import { pauseCommand, resetCommand, startCommand, stepCommand } from './run-commands.ts';
import { SPEEDS } from './speeds.ts';

function Clock(): ReactElement {
  const tick = useLive((live) => live.tick);
  return (
    <div className="clock" role="timer" aria-label="Game time" data-tick={tick}>
      <strong>{formatClock(tick)}</strong>
      <span className="muted">tick {formatNumber(tick)}</span>
    </div>
  );
}

export function Transport(): ReactElement {
  const state = useLive((live) => live.state);
  const speed = useLive((live) => live.speed);
  return (
    <div className="transport" data-run={state}>
      <CommandButton command={state === 'running' ? pauseCommand : startCommand} worded className="primary" />
      <CommandButton command={stepCommand} />
      <CommandButton command={resetCommand} />
      <select
        className="box"
        aria-label="Speed"
        value={speed}
        onChange={({ target }) => sendToRun({ type: 'speed', speed: SPEEDS[target.selectedIndex].speed })}
      >
        {SPEEDS.map((notch) => (
          <option key={notch.speed} value={notch.speed}>
            {notch.label}
          </option>
        ))}
      </select>
      <Clock />
    </div>
  );
}
