import type { Feature } from '../feature.ts';
import { NoteMarks } from './attachments/note-marks.tsx';
import { ReplaceDialog } from './attachments/replace-dialog.tsx';
import { ComputerWindows } from './computer/computer-window.tsx';
import { ScreenButton } from './computer/screen-button.tsx';
import { CardTags } from './contents/card-tags.tsx';
import { NodeContents } from './contents/node-contents.tsx';
import { LinkSections, NodeActions, NodeSections, ScenarioSections } from './inspector-sections.tsx';
import { UseFirstChip } from './intake/use-first.tsx';
import { NODE_COMMANDS } from './node-commands.ts';
import { ClosedReason } from './sides/link-sides.tsx';
import { SideMarks } from './sides/side-marks.tsx';

/** What single nodes and links have beyond their settings: contents, sides, ports, programs, routes and notes. */
export const nodeDetails: Feature = {
  commands: NODE_COMMANDS,
  cardTags: [CardTags],
  cardMarks: [SideMarks],
  cardTools: [NoteMarks, ScreenButton],
  linkTools: [UseFirstChip],
  closedLinkNotes: [ClosedReason],
  nodeActions: [NodeActions],
  nodeContents: [NodeContents],
  nodeSections: [NodeSections],
  linkSections: [LinkSections],
  scenarioSections: [ScenarioSections],
  floatingPanels: [ComputerWindows],
  dialogs: [ReplaceDialog],
};
