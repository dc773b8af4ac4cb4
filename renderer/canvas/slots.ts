import type { ReactFlowProps } from '@xyflow/react';
import type { HTMLAttributes } from 'react';
import type { Card } from '../../core/editing/scene/card.ts';
import type { Route } from '../../core/editing/scene/route.ts';
import type { NodeReading } from '../../core/model/reading.ts';
import type { ScenarioLink, ScenarioNode } from '../../core/model/scenario.ts';
import type { Views } from '../ui/slots.tsx';
import { slotsOf } from '../ui/slots.tsx';
import type { CardNode, WireEdge } from './flow-elements.ts';

export interface CanvasSlots {
  /** Inside a card's face. */
  readonly cardTags?: Views<{ node: ScenarioNode; reading: NodeReading }>;
  /** Round a card. Marks are shown to an audience too, and tools only in the editor. */
  readonly cardMarks?: Views<{ card: Card }>;
  readonly cardTools?: Views<{ card: Card }>;
  /** In a link's SVG. */
  readonly linkTools?: Views<{ link: ScenarioLink; route: Route }>;
  /** In the label of a link that is closed. */
  readonly closedLinkNotes?: Views<{ link: ScenarioLink }>;
  /** Children of React Flow, which pan and zoom with it. */
  readonly sceneParts?: Views;
  /** Over the factory, fixed to the screen. */
  readonly canvasOverlays?: Views;
  /** Gestures: handlers for React Flow, and for the element round it. */
  readonly flowProps?: readonly ReactFlowProps<CardNode, WireEdge>[];
  readonly canvasHandlers?: readonly HTMLAttributes<HTMLDivElement>[];
}

export const canvasParts = slotsOf<CanvasSlots>();
