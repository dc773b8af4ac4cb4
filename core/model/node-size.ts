/** A node's card, in position units. */
export const NODE_WIDTH = 200;
export const NODE_HEIGHT = 120;
