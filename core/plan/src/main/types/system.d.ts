// What ViewYears.java and ViewSystem.java add to the view's data for energy systems and roll-outs.

interface ViewData {
  system_layout?: SystemLayout;
  system?: SystemYear;
  rollout?: {
    /** The last year's are in the data itself. */
    earlier_years: Partial<ViewData>[];
    investment_by_stage: Record<string, number>[];
    /** A mode for each year; empty without demand. */
    stations: { name: string; modes: string[] }[];
  };
}

interface Summary {
  /** Of one year of a roll-out, which the view lays over the whole run's. */
  year?: number;
  cost_basis: 'single_year' | 'levelised' | 'expected' | 'risk_weighted';
  lower_bound_per_year: number | null;
  investment_given_per_year: number | null;
  net_present_cost: number | null;
  system: SystemTotals | null;
  mean_prices: { power_per_mwh: number | null; hydrogen_per_kg: number | null } | null;
  binding_policies: { limit: string; subject: string; marginal_cost_per_year: number; per_unit: string }[] | null;
  years: SummaryYear[] | null;
}

interface SummaryYear extends Pick<Summary, 'cost_per_kg' | 'cost_per_year_by_stage' | 'emissions' | 'system'> {
  year: number;
  span_years: number;
  cost_per_year: number;
  investment: number;
  demand_t_per_year: number;
}

interface SystemTotals {
  demand_mwh_per_year: number;
  rationed_mwh_per_year: number;
  rationed_t_per_year: number;
  power_mwh_per_year: Record<string, number>;
  hydrogen_t_per_year: Record<string, number>;
  cost_per_year: Record<string, number>;
}

interface Progress {
  cost_per_year: number | null;
  lower_bound_per_year: number | null;
}

interface SystemLayout {
  schematic: boolean;
  /** How often the cycle of steps runs in a year. */
  repeats: number;
  /** How long each step lasts; a single value holds for all. */
  step_days: number[];
  nodes: { id: string; name: string; at: [number, number] }[];
  courses: { asset: string; line: number[] }[];
  technologies: string[];
}

interface SystemYear {
  assets: SystemAsset[];
  operation: Operation[];
  /** In the order of the layout's. */
  nodes: NodeYear[];
}

type Family = 'power' | 'hydrogen';

/** A row of system_capacities.csv, without its empty cells. */
interface SystemAsset {
  asset: string;
  type: 'unit' | 'store' | 'link';
  technology: string;
  stage: string;
  node: string;
  to: string;
  carrier: string;
  length_km?: number;
  size?: number;
  existing_size?: number;
  pipe_size?: string;
  boosters?: number;
  inlet_bar?: number;
  outlet_bar?: number;
  highest_m_per_s?: number;
  retired_size?: number;
  new_size?: number;
  peak: number;
  room?: number;
  existing_room?: number;
  retired_room?: number;
  amount_per_year: number;
  curtailed_per_year?: number;
  investment: number;
  cost_per_year: number;
}

interface NodeYear {
  node: string;
  demand_mwh_per_year: number;
  demand_t_per_year: number;
  mean_price_per_mwh: number | null;
  mean_price_per_kg: number | null;
  /** By technology, in MWh or t a year. */
  made: Record<Family, Record<string, number>>;
  /** Left out where it would make the report too large to mail, and for a lone node. */
  operation?: Operation[];
}

/** A rate enters the balance, and is negative for a use. */
interface Operation {
  carrier: Family;
  role: 'unit' | 'store' | 'import' | 'losses' | 'intake' | 'rationed' | 'curtailed' | 'demand' | 'level' | 'price';
  technology: string;
  /** As PackedSeries.java writes it. */
  values: string;
}

interface ViewOptions {
  query: URLSearchParams;
  onQuery: (query: URLSearchParams) => void;
  tiles?: Tiles | null;
  /** What can be done with the picked thing, to stand under its details. */
  choices?: (pick: Picked, data: ViewData) => Node | false;
}

/** A node or a link by its id, and the week that the charts show; null is all steps. */
interface SystemState {
  node: string;
  link: string;
  family: Family;
  week: number | null;
}
