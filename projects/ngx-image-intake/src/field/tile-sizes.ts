/** How many tiles a gallery starts with, and has stand-ins for. The others follow in later frames. */
export const FIRST_BATCH = 24;
