// What FutureFigures.java and ViewYears.java add to the view's data for futures.

interface ViewData {
  /** The last future's are in the data itself. */
  other_futures?: Partial<ViewData>[];
}

interface Summary {
  futures?: SummaryFuture[] | null;
  risk?: { weight: number; worst_share: number; expected_cost_per_year: number } | null;
  appraisal?: Appraisal | null;
}

interface SummaryFuture extends Omit<SummaryYear, 'year' | 'span_years'> {
  name: string;
  probability: number;
}

/** Null where it is infinite, or was not found. */
interface Enclosed {
  estimate_per_year: number | null;
  at_least_per_year: number | null;
  at_most_per_year: number | null;
}

interface Appraisal {
  value_of_stochastic_solution: Enclosed;
  value_of_perfect_information: Enclosed;
  mean_design_fails_in: string[];
  futures: { name: string; cost_with_mean_design: Enclosed; cost_with_perfect_information: Enclosed }[];
}
