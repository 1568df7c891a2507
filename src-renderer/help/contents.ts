/** The users' pages of docs/, in the order in which Help lists them. */
export const CONTENTS = [
  {
    heading: 'Tasks',
    files: [
      'guide.md',
      'red-list.md',
      'sites.md',
      'rasters.md',
      'calibration.md',
      'split-networks.md',
      'taxonomy.md',
    ],
  },
  {
    heading: 'Reference',
    files: [
      'explore.md',
      'formats.md',
      'site-files.md',
      'figures.md',
      'maps.md',
      'reports.md',
      'projects.md',
      'command-line.md',
      'install.md',
    ],
  },
] as const;
