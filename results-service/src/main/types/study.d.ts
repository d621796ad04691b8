// A study that is being made, and what PreviewResource.java says of its files.

interface Field {
  label: string;
  element: HTMLElement;
  control: HTMLElement;
  say(messages: string[]): void;
}

/** `missing` marks a field that is merely still empty. */
interface Mistake {
  at: Field;
  message: string;
  missing?: boolean;
}

/** A value under its dotted key in a scenario. */
interface Setting {
  key: string;
  value: unknown;
}

interface StudySite {
  kind: 'plant' | 'station';
  id?: string;
  name: string;
  at: [number, number];
  /** The scenario's key for its demand or its limit. */
  sizeKey: string;
  /** A plant's type, or a demand site's kind, in the scenario's words. */
  type: string;
  /** NaN until it is given. */
  size: number;
  /** Its file's other columns that a scenario knows. */
  further: (string | number)[][];
  /** Where changes to it are kept, under `row`. */
  handle: Map<number, Partial<StudySite> | null>;
  row: number;
}

interface StudyArea {
  /** Each as its outline and its holes. */
  polygons: L.LatLngTuple[][][];
  forbidden: boolean;
  unfinished?: boolean;
}

/** Parts of a scenario's corridors. */
interface DrawnRoutes {
  cross_country?: object;
  areas: Record<string, object>;
}

interface SiteRow {
  site: StudySite;
  row: Record<string, any>;
}

interface StudyPart {
  source: import('../resources/META-INF/resources/app/source-card.js').Source;
  section: object;
  sites: StudySite[];
}

interface FilePreview {
  header: string[];
  network?: PreviewNetwork;
  polygons?: number[][][];
  columns?: PreviewColumn[];
  row_numbers: number[];
  locations?: ([number, number] | null)[];
  problems: Problem[];
  warnings: Problem[];
}

interface PreviewColumn {
  name: string;
  cells: string[];
  numbers: (number | null)[];
}

interface PreviewNetwork {
  lines: number[][];
  islands: PreviewIsland[];
  length_km: number;
  island_count: number;
  proposed_snap_m?: number | null;
}

interface PreviewIsland {
  lines: number[][];
  length_km: number;
  gap_m: number;
  gap: [number, number][];
}

interface PreviewProfile {
  kind: string;
  name: string;
  step_days: number[];
  steps: number[][];
}

interface ScenarioPreview {
  sites?: StudySite[];
  roads?: PreviewNetwork;
  corridors?: PreviewNetwork;
  profiles: PreviewProfile[];
  warnings: Problem[];
}
