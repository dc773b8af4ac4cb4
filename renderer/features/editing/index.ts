import type { Feature } from '../feature.ts';
import { ArrangeButtons } from './arrange/arrange-buttons.tsx';
import { ARRANGE_COMMANDS } from './arrange/arrange-commands.ts';
import { listenForClipboard } from './clipboard/clipboard-events.ts';
import { CONNECT_COMMANDS } from './connect-commands.ts';
import { ContextMenu } from './context-menu/context-menu.tsx';
import { openMenuAtPointer } from './context-menu/context-menu-store.ts';
import { EDIT_COMMANDS } from './edit-commands.ts';
import { DragMarks } from './gestures/drag-marks.tsx';
import { allowDrop, dropNode } from './gestures/dropping.ts';
import { LinkPreview } from './gestures/link-preview.tsx';
import { finishLink, liftLink } from './gestures/linking.ts';
import { followNodeDrag, pressKey, startDrag } from './gestures/moving.ts';
import { NodeSearch, searchOnDoubleClick } from './gestures/node-search.tsx';
import { PointerNote } from './gestures/pointer-note.tsx';
import { BUILD_COMMANDS, KEYBOARD_COMMANDS } from './keyboard/keyboard-commands.ts';
import { SpokenChanges } from './keyboard/spoken-changes.tsx';
import { MEDIA_COMMANDS } from './media-commands.ts';
import { GroupFrames } from './organise/group-frames.tsx';
import { GroupPath } from './organise/group-path.tsx';
import { ORGANISE_COMMANDS } from './organise/organise-commands.ts';
import { SavedGroupList } from './organise/saved-group-list.tsx';
import { takeGroupDrag } from './organise/saved-groups.ts';
import { StickyNotes } from './organise/sticky-notes.tsx';
import { Palette } from './palette/palette.tsx';

/** Building: gestures, the clipboard, the keyboard, groups, notes and layout. */
export const editing: Feature = {
  commands: [
    ...EDIT_COMMANDS,
    ...ARRANGE_COMMANDS,
    ...BUILD_COMMANDS,
    ...CONNECT_COMMANDS,
    ...ORGANISE_COMMANDS,
    ...MEDIA_COMMANDS,
    ...KEYBOARD_COMMANDS,
  ],
  startUp: [listenForClipboard],
  flowProps: [
    {
      nodesDraggable: true,
      nodesConnectable: true,
      nodeDragThreshold: 3,
      onNodeDragStart: startDrag,
      onNodesChange: followNodeDrag,
      onKeyDown: pressKey,
      // A link's target is found in the scene, by where the pointer is, so React Flow's own snapping is off.
      connectionRadius: -1,
      connectOnClick: false,
      isValidConnection: () => false,
      connectionLineComponent: LinkPreview,
      onConnectEnd: finishLink,
      // React Flow offers a link's ends only if it has this listener; `finishLink` does the work.
      onReconnect: () => undefined,
      onReconnectStart: liftLink,
    },
  ],
  canvasHandlers: [
    { onDragOverCapture: takeGroupDrag, onDropCapture: takeGroupDrag },
    { onDragOver: allowDrop, onDrop: dropNode, onDoubleClick: searchOnDoubleClick, onContextMenu: openMenuAtPointer },
  ],
  sceneParts: [GroupFrames, StickyNotes, DragMarks, NodeSearch],
  canvasOverlays: [PointerNote, GroupPath],
  nodeActions: [ArrangeButtons],
  librarySections: [SavedGroupList],
  bottomBars: [SpokenChanges],
  dialogs: [Palette, ContextMenu],
};
