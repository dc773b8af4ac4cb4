import { Maximize, PanelLeft, PanelRight, SunMoon, ZoomIn, ZoomOut } from 'lucide-react';
import { canvasApi } from '../../canvas/canvas-api.ts';
import type { Command } from '../../commands/command.ts';
import { usePreferences } from '../../state/preferences.ts';
import { toggleTheme, useTheme } from '../../state/theme.ts';

const ZOOM = { menu: 'View', group: 'zoom' } as const;
const PANELS = { menu: 'View', group: 'panels' } as const;

function toggling(panel: 'libraryOpen' | 'inspectorOpen'): Pick<Command, 'checked' | 'run'> {
  return {
    checked: () => usePreferences.getState()[panel],
    run: () => usePreferences.setState((chosen) => ({ [panel]: !chosen[panel] })),
  };
}

export const libraryCommand: Command = {
  ...PANELS,
  ...toggling('libraryOpen'),
  id: 'library',
  label: 'Library',
  icon: PanelLeft,
  shortcuts: ['Mod+B'],
};
export const inspectorCommand: Command = {
  ...PANELS,
  ...toggling('inspectorOpen'),
  id: 'inspector',
  label: 'Inspector',
  icon: PanelRight,
  shortcuts: ['Mod+I'],
};
export const themeCommand: Command = {
  id: 'dark-theme',
  menu: 'View',
  group: 'theme',
  label: 'Dark Theme',
  icon: SunMoon,
  checked: () => useTheme.getState().theme === 'dark',
  run: toggleTheme,
};

export const VIEW_COMMANDS: readonly Command[] = [
  { ...ZOOM, id: 'fit-view', label: 'Fit to View', icon: Maximize, shortcuts: ['F'], run: () => canvasApi.fitView() },
  {
    ...ZOOM,
    id: 'zoom-in',
    label: 'Zoom In',
    icon: ZoomIn,
    shortcuts: ['Mod+=', 'Mod++'],
    run: () => canvasApi.zoomIn(),
  },
  { ...ZOOM, id: 'zoom-out', label: 'Zoom Out', icon: ZoomOut, shortcuts: ['Mod+-'], run: () => canvasApi.zoomOut() },
  { ...ZOOM, id: 'actual-size', label: 'Actual Size', shortcuts: ['Mod+0'], run: () => canvasApi.resetZoom() },
  libraryCommand,
  inspectorCommand,

  themeCommand,
];
