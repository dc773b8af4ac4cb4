/** Whether this is the build that goes into an exported HTML file. */
export const IS_HANDOUT = import.meta.env.MODE === 'handout';
