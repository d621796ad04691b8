// What FinanceFigures.java and FootprintFigures.java write.

interface ViewData {
  finance?: FinanceDetails;
  /** For each investment year or future. */
  footprints?: YearFootprints[];
}

interface Summary {
  finance?: FinanceSummary | null;
  clean_hydrogen?: { has_rule: boolean; preset: string | null } | null;
}

interface FinanceSummary {
  start_year: number;
  years: number;
  price_year: number;
  return_on_equity: number;
  wacc: number;
  break_even_per_kg: number | null;
  break_even_per_year: number | null;
  at_break_even: boolean;
  npv: number;
  npv_year: number;
  irr_roots: number[];
  project_irr_roots: number[];
  payback_years: number | null;
  min_debt_cover: number | null;
  npv_by_future: Record<string, number>;
}

interface FinanceDetails {
  terms: Record<string, string | number | number[]>;
  cash_flows: Record<string, number>[];
  assets: AssetReturns[];
}

interface AssetReturns {
  asset: string;
  technology: string;
  site: string;
  mode: string;
  investment: number;
  break_even_per_kg: number | null;
  break_even_per_year: number | null;
  npv: number;
  irr: number | null;
  irr_status: 'unique' | 'none' | 'several';
  payback_years: number | null;
}

interface YearFootprints {
  min_matched_share: number;
  max_co2_kg_per_kg: number | null;
  credit_per_kg: number;
  plants: PlantFootprint[];
  stations: StationFootprint[];
}

interface Footprint {
  name: string;
  matched_share: number | null;
  co2_kg_per_kg: number;
  rule_co2_kg_per_kg: number;
}

interface PlantFootprint extends Footprint {
  under_rule: boolean;
  matching: string;
  output_t_per_year: number;
}

interface StationFootprint extends Footprint {
  delivered_t_per_year: number;
}
