import type { ComponentType, ReactNode } from 'react';
import type { CanvasSlots } from '../canvas/slots.ts';
import type { CommandSlots } from '../commands/commands.ts';
import type { DockSlots } from '../dock/dock-tabs.ts';
import type { InspectorSlots } from '../inspector/slots.ts';
import type { LibrarySlots } from '../library/slots.ts';
import type { Views } from '../ui/slots.tsx';
import { slotsOf } from '../ui/slots.tsx';

interface WindowSlots {
  /** Run once in an editor, before the document is opened. */
  readonly startUp?: readonly (() => void)[];
  /** Run once in the second window of a presentation, in place of an editor. */
  readonly audienceStartUp?: readonly (() => void)[];
  /** Each draws its children, or takes the whole window in their place. */
  readonly screens?: Views<{ children?: ReactNode }>;
  /** The first stands in the library's place. */
  readonly leftColumns?: readonly ComponentType[];
  /** In the middle of the top bar; over the canvas; between it and the dock; and anywhere. */
  readonly topBarParts?: Views;
  readonly floatingPanels?: Views;
  readonly bottomBars?: Views;
  readonly dialogs?: Views;
}

/** All that a feature gives the editor. It imports no other feature, and reaches one only by a command's id. */
export type Feature = WindowSlots & CommandSlots & CanvasSlots & InspectorSlots & DockSlots & LibrarySlots;

export const windowParts = slotsOf<WindowSlots>();
