/** How many tiles of a long gallery are laid out at once. The others follow in later tasks. */
export const FIRST_BATCH = 24;
