import type { Medium } from '../base/medium.ts';
import type { AttachmentType, Holder } from './attachment.ts';
import type { CatalogData } from './catalog/catalog-data.ts';
import type { Lesson } from './lesson.ts';
import type { Pin } from './pin.ts';
import type { PlanRequest } from './plan-request.ts';
import type { Control, Step } from './step.ts';

/** Position units in one block, the measure of a source's radius. */
export const BLOCK_SIZE = 40;

export interface Position {
  readonly x: number;
  readonly y: number;
}

/** Only what the user set; the kind's fields supply the rest. */
export type Settings = Readonly<Record<string, unknown>>;

export interface ScenarioNode extends Holder {
  readonly id: string;
  readonly kind: string;
  readonly label?: string;
  /** The top left corner. */
  readonly position?: Position;
  /** The order in which its card lists its inputs, by their usual places from 0. It has no part in the run. */
  readonly inputOrder?: readonly number[];
  readonly settings?: Settings;
}

/** The keys after `carries` are the link's settings, described by `LINK_FIELDS`. */
export interface ScenarioLink extends Holder {
  /** Always present once read; a file may leave it out. */
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly carries: Medium;
  /** The receiver's port. Without one, all its ports for the medium act as one. */
  readonly port?: string;
  /** The sender's port, likewise. */
  readonly fromPort?: string;
  readonly [setting: string]: unknown;
}

/** New values for a node's or a link's settings. `null` restores a default. */
export type SettingChange =
  { readonly node: string; readonly set: Settings } | { readonly link: string; readonly set: Settings };

export type ScenarioEvent = SettingChange & { readonly tick: number };

export interface Check {
  readonly tick: number;
  /** Keys into the report. */
  readonly path: readonly string[];
  readonly equals?: number | string | boolean;
  readonly atLeast?: number | string;
  readonly atMost?: number | string;
}

/** Nodes that are framed together on the canvas. It has no part in the run. */
export interface Group {
  readonly id: string;
  readonly label?: string;
  /** Drawn as one card. */
  readonly collapsed?: boolean;
  /** The id of the group that it is inside. */
  readonly parent?: string;
  /** Those that are in none of its inner groups. No other group has them. Only a group with inner ones may have none. */
  readonly nodes: readonly string[];
}

/** The course that the layout gave a link. It holds for as long as the link's two ends lie as they did to each other. */
export interface LinkRoute {
  readonly link: string;
  /** The x and y of each bend and then of the end, measured from the start. */
  readonly points: readonly number[];
}

export interface Note {
  readonly text: string;
  /** The top left corner. */
  readonly position: Position;
}

/**
 * Plain immutable data, as read: item and fluid ids are full, and every list below that is not optional is present.
 * Keys that this version does not know stay on their objects, so that saving keeps them.
 */
export interface Scenario extends CatalogData, Holder {
  readonly format: 'tickworks';
  readonly version: 1;
  readonly name?: string;
  readonly description?: string;
  /** With a seed, chances are rolled repeatably; without, they accumulate exactly. */
  readonly seed?: number;
  readonly attachmentTypes?: readonly AttachmentType[];
  readonly nodes: readonly ScenarioNode[];
  readonly links: readonly ScenarioLink[];
  readonly events: readonly ScenarioEvent[];
  readonly checks: readonly Check[];
  readonly pins?: readonly Pin[];
  /** An earlier run to compare with, as written: see `core/run/baseline.ts`. It has no part in the run. */
  readonly baseline?: unknown;
  readonly plan?: PlanRequest;
  readonly groups?: readonly Group[];
  readonly notes?: readonly Note[];
  readonly routes?: readonly LinkRoute[];
  /** The media whose links are drawn only at a selected node. */
  readonly hiddenMedia?: readonly Medium[];
  readonly steps?: readonly Step[];
  readonly controls?: readonly Control[];
  readonly lesson?: Lesson;
  /** In a saved answer to a lesson: who made it. */
  readonly student?: string;
  /** In an answer: the lesson as it was given, not yet read. `startOf` reads it. */
  readonly start?: object;
}
