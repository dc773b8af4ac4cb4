// The one list of features. Where several fill a slot, their parts stand in the order of their names.
export { analysis } from '../features/analysis/index.ts';
export { catalog } from '../features/catalog/index.ts';
export { editing } from '../features/editing/index.ts';
export { nodeDetails } from '../features/node-details/index.ts';
export { playback } from '../features/playback/index.ts';
export { sharing } from '../features/sharing/index.ts';
export { teaching } from '../features/teaching/index.ts';
