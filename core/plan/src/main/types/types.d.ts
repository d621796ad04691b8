// What ViewData.java writes. A list of numbers has one for each frame, a position of the slider.

declare const Chart: typeof import('chart.js').Chart;

interface ViewData {
  format: 'hyplan-view';
  version: 1;
  summary: Summary;
  schematic: boolean;
  steps: number;
  steps_per_frame: number;
  frame_days: number[];
  /** For each edge, latitudes and longitudes in turn, each in 1e-5 degrees from the last. */
  roads: number[][];
  /** The long straight links from roads to sites, which the roads leave out. */
  spurs?: number[][];
  corridors: number[][];
  modes: { name: string; piped: boolean }[];
  sites: Site[];
  pipes: Pipe[];
  routes: Route[];
  convergence: Progress[];
  cost_per_year_by_item: Record<string, { stage: string; cost_per_year: number }>;
  // The first release wrote none of the rest.
  /** By mode. */
  deliveries?: Record<string, Delivery>;
  land?: string[];
  assumptions?: { whole_trucks: boolean; sources: Record<string, string>; figures: Record<string, Assumed> };
}

/** A mode's fleet, and the costs that belong to no plant or hub. */
interface Delivery {
  vehicles?: number;
  existing_vehicles?: number;
  transport?: Omit<Cost, 'item'>;
  stations?: Omit<Cost, 'item'>;
}

interface Assumed {
  low: number;
  high: number;
  built_in?: { value: number; source: string; note?: string };
}

/** summary.json, as docs/outputs.md has it. */
interface Summary {
  hyplan_version: string;
  status: string;
  scenario: string;
  currency: string;
  verified: boolean;
  demand_t_per_year: number;
  cost_per_year: number | null;
  cost_per_kg: number | null;
  lower_bound_per_kg: number | null;
  gap: number | null;
  /** Absent in folders of release 0.1.0. */
  delivery_gap?: number | null;
  bound_scope: string;
  investment: number | null;
  stations_by_mode: Record<string, number> | null;
  cost_per_year_by_stage: Record<string, number> | null;
  emissions: { co2_t_per_year: number; co2_kg_per_kg: number | null } | null;
  capacities: Record<string, number> | null;
  shortage: { unmet_t_per_year: number; binding_limits: string[]; least_change: string[] } | null;
  warnings: string[];
  settings: { gap: number; delivery_gap?: number | null; overrides: string[] };
}

interface Rate {
  t_per_year: number;
  t_per_day: number[];
}

interface Cost {
  item: string;
  investment: number;
  cost_per_year: number;
}

/** Its rate is a plant's output or a station's demand. */
interface Site extends Partial<Rate> {
  kind: 'plant' | 'hub' | 'station';
  id: string;
  name: string;
  at: [number, number] | null;
  mode?: string;
  source?: string;
  /** The most that a plant may have: MW of solar, or t/day of a reformer. */
  max_size?: number | null;
  peak_t_per_day?: number;
  unmet?: Rate;
  /** The part of the output that is made with power from the grid. */
  on_bought_power?: Rate;
  cost_per_year_by_stage?: Record<string, number>;
  sizes: { asset: string; mode: string; size: number; existing_size: number; unit: string }[];
  stores: { mode: string; level_t: number[] }[];
  costs: Cost[];
  /** The modes that a plant sends hydrogen by. */
  feeds: string[];
}

interface Link extends Rate {
  mode: string;
  from: string;
  to: string;
  length_km: number;
  costs: Cost[];
}

interface Pipe extends Link {
  edge: number;
  built: boolean;
  diameter_m: number;
  existing_diameter_m: number;
  capacity_t_per_day: number;
  peak_t_per_day: number;
  /** Whether hydrogen ever flows from `from` to `to`, and whether the other way. */
  forward: boolean;
  backward: boolean;
  /** These two, only where the corridors have cost factors or gas pipelines. */
  cost_factor?: number;
  converted?: boolean;
  /** From here on, only where pipes obey the flow law. */
  size?: string;
  boosters?: number;
  /** The direction in the step that the two pressures are from. */
  hardest_forward?: boolean;
  inlet_bar?: number;
  outlet_bar?: number;
  lowest_bar?: number;
  highest_m_per_s?: number;
}

interface Route extends Link {
  edges: number[];
  trips_per_year: number;
}

interface Progress {
  seconds: number;
  cost_per_kg: number | null;
  lower_bound_per_kg: number | null;
}

/** One of them is set. */
interface Picked {
  /** A link of an energy system. */
  asset?: SystemAsset;
  site?: Site;
  pipe?: Pipe;
  routes?: Route[];
}

interface SupplyPath {
  sites: Site[];
  pipes: Pipe[];
  routes: Route[];
}

/** What is picked, and the slider's position; null is the whole year. */
interface ViewState {
  pick: Picked;
  frame: number | null;
}

interface Tiles {
  url: string;
  attribution: string;
}

interface LegendEntry {
  label: string;
  symbol: Node;
  layer: import('leaflet').Layer;
  scale?: Node;
  off?: boolean;
}
