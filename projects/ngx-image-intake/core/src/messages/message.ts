/** The values in a message, by name. They are raw: a size is a number of bytes. */
export type MessageParams = Readonly<Record<string, string | number | readonly string[]>>;

/** Something to tell the user: an error, a broken rule or a form error. */
export interface IntakeMessage {
  /** In English, unless it is the app's own. */
  message: string;
  /** Names the sentence in every language, such as `rule.minWidth`. An app's own messages have none. */
  key?: string;
  params?: MessageParams;
}
