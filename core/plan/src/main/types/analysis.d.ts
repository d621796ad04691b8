// The data of an analysis' page: its results, as docs/decisions.md describes them, and the map of ViewOutline.java.

type AnalysisData = ExplainData | AlternativesData | StressData;

interface AnalysisOptions {
  tiles: Tiles | null;
  /** The address of the report in a folder of the analysis; null for no link. */
  reportOf: (folder: string) => string | null;
}

/** An amount a year and per kg. Null is unknown, or means nothing here. */
type Amounts<Key extends string> = Record<`${Key}_per_year` | `${Key}_per_kg`, number | null>;

interface AnalysisHeading {
  scenario: string;
  currency: string;
  cost_basis: string;
  notes: string[];
  solves: { folder: string; purpose: string; status: string; problem: string | null }[];
  map: {
    schematic: boolean;
    land: string[];
    corridors: number[][];
    courses: { asset: string; line: number[] }[];
    places: { id: string; name: string; kind: 'plant' | 'station' | 'node'; at: [number, number] | null }[];
  };
}

interface ExplainData extends AnalysisHeading {
  format: 'hyplan-explain';
  plan: Amounts<'cost'>;
  cheaper_plan: { folder: string } | null;
  modes: (ExplainedChoice & Amounts<'least_saving' | 'most_saving'> & { stations_without_choice: number })[];
  station: { id: string; forced: (ExplainedChoice & Amounts<'least_extra' | 'most_extra'>)[] } | null;
  stations: ExplainedStation[];
}

interface ExplainedChoice extends Amounts<'cost'> {
  name: string;
  verdict: 'saves' | 'near_tie' | 'undecided' | 'needed' | 'unused' | 'no_choice' | 'dearer' | 'impossible';
  folder: string | null;
}

interface ExplainedStation {
  id: string;
  name: string;
  mode: string;
  other_modes: OtherMode[] | null;
}

interface OtherMode {
  mode: string;
  extra_per_year: number | null;
  extra_per_station_kg: number | null;
}

interface ViewData {
  /** Once the plan has been explained. */
  other_modes?: ExplainedStation[];
}

interface AlternativesData extends AnalysisHeading {
  format: 'hyplan-alternatives';
  slack: number;
  plan: AlternativePlan;
  alternatives: AlternativePlan[];
  assets: JudgedAsset[];
  map_assets: MapAsset[];
}

interface AlternativePlan {
  name?: string;
  folder?: string;
  goals: string[];
  extra_cost_share: number | null;
  new_pipeline_km: number;
  co2_t_per_year: number;
  investment: number;
  difference: number;
  station_modes: Record<string, string>;
  assets: string[];
}

interface MapAsset {
  id: string;
  kind: string;
  name: string;
  edge?: number;
  place?: string;
  to?: string | null;
}

interface JudgedAsset extends MapAsset {
  verdict: 'necessary' | 'optional' | 'undecided';
  no_plan_without: boolean;
  folder: string | null;
}

interface StressData extends AnalysisHeading {
  format: 'hyplan-stress';
  changes: string[];
  shortfall_price: { per_kg: number; per_mwh: number };
  plan: Pick<StressedRun, 'cost_per_year' | 'cost_per_year_by_stage'>;
  held: StressedRun & { shortfall_t_per_year?: number; shortfall_mwh_per_year?: number };
  replanned: StressedRun;
  regret: Amounts<'found' | 'least' | 'most'>;
  shortfalls: {
    place: string;
    name: string;
    year: number | null;
    unit: string;
    demand_per_year: number;
    unmet_per_year: number;
    beyond_equipment_per_year: number;
    short_days: number;
  }[];
}

interface StressedRun extends Amounts<'cost'> {
  status: string;
  folder: string;
  problem: string | null;
  cost_per_year_by_stage?: Record<string, number>;
}
