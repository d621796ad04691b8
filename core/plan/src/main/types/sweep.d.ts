// What SweepTable.java writes for sweep.html.

interface SweepData {
  keys: string[];
  points: SweepPoint[];
}

/** A row of sweep.csv. Its labels are empty where it has none. */
interface SweepPoint {
  values: string[];
  status: string;
  problem: string;
  folder: string;
  scenario: string;
  currency: string;
  cost_basis: string;
  main_mode: string;
  figures: Record<string, number | undefined>;
}
