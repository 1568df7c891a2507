export interface Jobs {
  read: { input: { source: string }; progress: never; output: { name: string } };
}
