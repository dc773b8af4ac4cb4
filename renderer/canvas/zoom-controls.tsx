import { Eye, Maximize, Minus, Plus } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactElement } from 'react';
import { Fragment } from 'react';
import { CommandItem } from '../commands/app-menu.tsx';
import { allCommands } from '../commands/commands.ts';
import { canvasApi } from './canvas-api.ts';
import { useCanvas } from './canvas-store.ts';

export function ZoomControls(): ReactElement {
  const percent = useCanvas(({ view }) => Math.max(1, Math.round(view.zoom * 100)));
  return (
    <div className="zoom-controls">
      <button type="button" aria-label="Zoom out" title="Zoom out" onClick={canvasApi.zoomOut}>
        <Minus size={15} aria-hidden />
      </button>
      <button type="button" className="zoom-level" title="Zoom to 100%" onClick={canvasApi.resetZoom}>
        {percent}%
      </button>
      <button type="button" aria-label="Zoom in" title="Zoom in" onClick={canvasApi.zoomIn}>
        <Plus size={15} aria-hidden />
      </button>
      <button type="button" aria-label="Fit view" title="Fit view" onClick={canvasApi.fitView}>
        <Maximize size={15} aria-hidden />
      </button>
      <Menu.Root modal={false}>
        <Menu.Trigger aria-label="Rates and links shown" title="Rates and links shown">
          <Eye size={15} aria-hidden />
        </Menu.Trigger>
        <Menu.Portal>
          <Menu.Content className="popover" side="top" align="start" sideOffset={8} collisionPadding={8}>
            {['units-per', 'media'].map((name, index) => (
              <Fragment key={name}>
                {index > 0 && <hr />}
                {allCommands()
                  .filter(({ group }) => group === name)
                  .map((command) => (
                    <CommandItem key={command.id} command={command} />
                  ))}
              </Fragment>
            ))}
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
    </div>
  );
}
