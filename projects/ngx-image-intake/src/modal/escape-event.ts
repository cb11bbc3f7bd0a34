/**
 * A modal takes Escape before anything on the page can, and sends this event to the focused element instead.
 * Content that has its own use for the key prevents the default, and the modal stays open.
 */
export const ESCAPE_EVENT = 'intake-escape';
