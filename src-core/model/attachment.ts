/** Files that the user added, by reference: a study stays small, and whoever holds the source holds these too. */
export interface Attachment {
  readonly id: string;
  /** The name to display: that of the file, the folder, or the first of several. */
  readonly name: string;
}
