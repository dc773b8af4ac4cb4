/** Numbers in a frame for each node, then for each link. NaN stands for what is absent. */
export const NODE_STRIDE = 21;
export const LINK_STRIDE = 6;
