/** The tables of the Browse menu, in its groups, by route. */
export const TABLE_GROUPS: readonly Readonly<Record<string, string>>[] = [
  { symbols: 'Symbols', tokens: 'Tokens', rules: 'Rules', keywords: 'Keywords', scanner: 'Scanner' },
  { sets: 'Sets', partition: 'Partition', characters: 'Characters' },
  { states: 'States', conflicts: 'Conflicts', resolved: 'Resolved Conflicts', anomalies: 'Keyword Anomalies' },
  { warnings: 'Warnings', parameters: 'Parameters' },
];

/** Conflicts opens on the trees, and leads to this. */
export const CONFLICT_TABLE = 'conflict-table';

export const TITLES: Readonly<Record<string, string>> = Object.assign(
  { summary: 'Statistical Summary', [CONFLICT_TABLE]: 'Conflict Table' },
  ...TABLE_GROUPS,
);
