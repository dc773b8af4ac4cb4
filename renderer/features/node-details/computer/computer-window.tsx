import { currentRegistry } from '../../../state/registry.ts';
import { Button } from '../../../ui/button.tsx';
import { hasScreen } from './computer-store.ts';
import './computer.css';
import { Monitor, PowerOff, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import type { Program, Screen } from '../../../../core/kinds/api/program.ts';
import type { ScenarioNode, Settings } from '../../../../core/model/scenario.ts';
import { byId } from '../../../state/document/by-id.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { operate } from '../../../state/run/operate.ts';
import { useNodeDetails } from '../../../state/run/watch.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { KindIcon } from '../../../ui/kind-icon.tsx';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { closeComputer, openComputer, useComputers } from './computer-store.ts';
import { SceneForm } from './scene-form.tsx';
import { SceneRows } from './scene-rows.tsx';
import { useWindowDrag } from './use-window-drag.ts';

/** Pixels between windows that open one after another. */
const CASCADE = 28;

interface ScenesProps {
  readonly node: ScenarioNode;
  readonly program: Program;
  /** Absent before the first tick, when forms work but there are no rows yet. */
  readonly screen?: Screen;
  readonly overrides?: Settings;
}

function Scenes({ node, program, screen, overrides }: ScenesProps): ReactElement {
  const [scene, show] = useState(program.scenes[0]);
  return (
    <div className="computer-program">
      <div className="systems-tabs">
        {program.scenes.map((each) => (
          <Button key={each.id} look="small" aria-pressed={each === scene} onClick={() => show(each)}>
            {each.name}
          </Button>
        ))}
      </div>
      <ScrollArea className="computer-scene" label="Scene">
        {scene.form ? (
          <SceneForm node={node} setting={scene.form} />
        ) : screen ? (
          <SceneRows rows={screen.scenes[scene.id] ?? []} settings={{ ...node.settings, ...overrides }} />
        ) : (
          <p className="muted">Run or step to start the program.</p>
        )}
      </ScrollArea>
    </div>
  );
}

function ComputerWindow({ node, order }: { node: ScenarioNode; order: number }): ReactElement {
  const { id, label } = node;
  const details = useNodeDetails(id);
  const isFront = useComputers(({ front }) => front === id);
  const [place, dragging] = useWindowDrag();
  const inset = 16 + order * CASCADE;
  const left = place ? `min(${place.x}px, 100% - 80px)` : `max(0px, 100% - var(--window-width) - ${inset}px)`;
  const screen = details?.screen;
  // Power first flows on tick 1. Until then the computer can be set up.
  const isUnstarted = useLive(({ tick }) => tick === 0);
  const chosen = isUnstarted
    ? String(node.settings?.program ?? currentRegistry().kind(node.kind)?.fields.program.default)
    : screen?.program;
  const program = chosen === undefined ? undefined : currentRegistry().program(chosen);
  const onKeyDown = (event: KeyboardEvent): void => {
    // These would otherwise act on the selection behind the window.
    if (['Delete', 'Backspace'].includes(event.key)) event.stopPropagation();
    if (event.key === 'Escape' && (event.target as Element).matches('button, header')) closeComputer(id);
  };
  return (
    <section
      className="computer-window"
      role="dialog"
      aria-label={`Screen of ${label || id}`}
      style={{ left, top: `min(${place?.y ?? inset}px, 100% - 80px)`, zIndex: isFront ? 11 : 10 }}
      onPointerDown={() => openComputer(id)}
      onFocus={() => openComputer(id)}
      onKeyDown={onKeyDown}
    >
      <header {...dragging}>
        <Monitor size={16} aria-hidden />
        <h2>{label || id}</h2>
        <span className="muted computer-running">{program?.name}</span>
        <IconButton small icon={X} label="Close" onClick={() => closeComputer(id)} />
      </header>
      {program ? (
        <div className="computer-desktop">
          <nav aria-label="Programs">
            {currentRegistry().programs.map((each) => (
              <button
                key={each.id}
                type="button"
                title={each.summary}
                aria-pressed={each === program}
                onClick={() => operate({ node: id, set: { program: each.id } })}
              >
                <KindIcon icon={each.icon} size={22} />
                {each.name}
              </button>
            ))}
          </nav>
          <Scenes key={program.id} node={node} program={program} screen={screen} overrides={details?.overrides} />
        </div>
      ) : (
        <div className="computer-dark">
          {details && (
            <>
              <PowerOff size={28} aria-hidden />
              <b>No power</b>
              Programs run only while a source powers this computer.
            </>
          )}
        </div>
      )}
    </section>
  );
}

/** The open windows, over the canvas. */
export function ComputerWindows(): ReactElement[] {
  const open = useComputers((windows) => windows.open);
  const nodes = useDocument(({ scenario }) => (open.length > 0 ? scenario.nodes : undefined));
  return open.flatMap((id, order) => {
    const node = nodes && byId(nodes).get(id);
    return node && hasScreen(node) ? <ComputerWindow key={id} node={node} order={order} /> : [];
  });
}
