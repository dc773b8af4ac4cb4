/**
 * Changes to a scenario. Each is pure, shares what it does not change, and leaves a scenario that the reader accepts.
 * Values may be as typed: they pass through the reader's rules.
 */
export type { Edit, EditWithId } from './edits/edit.ts';
export { addLink, setLinkSettings } from './edits/links.ts';
export { setNodeSettings } from './edits/node-settings.ts';
export { addNode, labelNode, moveNodes, type NewNode } from './edits/nodes.ts';
export { removeParts } from './edits/remove.ts';
export { emptyScenario, setTopLevel } from './edits/top-level.ts';
