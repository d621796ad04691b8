// The answers of docs/api.md, as far as the app reads them.

declare const jsyaml: { load(text: string): unknown; dump(value: unknown, options: object): string };

declare class JSZip {
  static loadAsync(zip: Blob): Promise<JSZip>;
  files: Record<string, { name: string; dir: boolean; async(type: 'blob'): Promise<Blob> }>;
  file(name: string, content: Blob | string): void;
  generateAsync(options: object): Promise<Blob>;
}

interface Problem {
  file: string;
  place: string;
  message: string;
}

interface Listing<T> {
  items: T[];
  total: number;
  offset: number;
  limit: number;
}

interface StoredNetwork {
  id: string;
  name: string;
  owner: string | null;
  state: 'building' | 'ready' | 'failed';
  created_at: string;
  statistics: { features: number; length_km: number; components: number; mst_length_km: number } | null;
  warnings: Problem[];
  problems: Problem[];
}

interface LiveProgress extends Progress {
  attempt: number;
  gap: number | null;
  currency: string;
  analysis?: { solves_ended: number; solves_known: number; solving: string | null };
}

interface Run {
  id: string;
  name: string | null;
  owner: string | null;
  tags: string[];
  kind: 'plan' | 'explain' | 'alternatives' | 'stress';
  analysis_of: string | null;
  state: 'queued' | 'running' | 'finished' | 'cancelled' | 'failed';
  attempt: number;
  requested_at: string;
  progress: LiveProgress | null;
  summary: Summary | null;
  reason: string | null;
  problems: Problem[];
}

/** One visit to an address. `signal` is aborted when the user leaves it. */
interface Visit {
  /** Shows a page in place of the loading state or the page before. */
  show(title: string, actions: (Node | false)[], ...content: (Node | false | null)[]): HTMLElement;
  ids: string[];
  query: URLSearchParams;
  signal: AbortSignal;
  mayWrite: boolean;
  user: string;
  /** Whether the user may cancel or delete it. */
  mayManage(thing: { owner: string | null }): boolean;
  tiles: Tiles | null;
  catalogueYaml: string;
}
