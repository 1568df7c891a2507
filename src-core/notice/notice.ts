/** An assumption or a finding that the user is told of: in the window, on standard error and in the report. */
export interface Notice {
  /** Stable and searchable, in kebab case. */
  readonly code: string;
  readonly message: string;
  /** The edges of the network that it concerns. */
  readonly edges?: readonly number[];
}
