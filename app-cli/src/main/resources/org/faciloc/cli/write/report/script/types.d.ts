// The data that ReportData.java embeds, and the view of it that the page draws. Sites, clients and
// stages are positions in their lists. A null number is infinite or, for a coordinate, unknown.

interface Spend {
  opening: number;
  travel: number;
  handling: number;
  penalty: number;
  unservedDemand: number;
  running: number;
  closing: number;
}

interface Places {
  id: string[];
  /** Empty where there is only an id. */
  name: string[];
  x: (number | null)[];
  y: (number | null)[];
}

interface ReportData {
  objective: "COST" | "COVERAGE" | "SITES" | "FARTHEST";
  /** Where the fewest sites must reach a share of demand: from how near. */
  nearDistance: number | null;
  coordinates: "NONE" | "PLANE" | "GEOGRAPHIC";
  periods: boolean;
  committed: boolean;
  split: boolean;
  distanceUnit: string;
  /** The same, if distances are measured between the coordinates; else empty. */
  planeUnit: string;
  /** The input's own areas: each ring as x0, y0, x1, y1, ... */
  areas: number[][];
  costPerDistance: number;
  sites: Places;
  price: number[];
  capacity: (number | null)[];
  maxCopies: (number | null)[];
  unitCost: number[];
  existing: boolean[];
  clients: Places;
  /** These two are empty when there are stages. */
  demand: number[];
  penalty: (number | null)[];
  /** A stage's demand is empty if it was left out to keep the page small. */
  stages: { id: string; weight: number; down: number[]; demand: number[] }[];
  plans: Plan[];
}

interface Plan {
  label: string;
  /** How many failures its rankings are made for. */
  failures: number;
  /** By client, where sites fail by chance: the chance that all of its own do. */
  chanceUnserved: number[];
  /** Bought up front, by site. */
  copies: number[];
  upFront: number;
  /** The parts of upFront that run sites and close them. */
  running: number;
  closing: number;
  later: Spend;
  /** Under a risk: the share of the probability below the tail, and the tail's mean cost. */
  tail: { level: number; cost: number } | null;
  /** The existing sites that close, and in which period; 0 without periods. */
  closings: { site: number; stage: number }[];
  /** Without stages. */
  shares: Shares;
  /** The sites that fail in the worst case. */
  worst: number[];
  /** When exactly these sites fail: by client, the site that it moves to, or -1 for none. */
  contingencies: { failed: number[]; moves: Record<number, number> }[];
  /** Client j's are from start[j] up to start[j + 1]; without stages, in order of use. */
  links: {
    start: number[];
    site: number[];
    distance: number[];
    flow: number[];
    /** With contingencies: how many of each client's it tries in order. */
    fallbacks: number[];
  };
  summaries: {
    site: number;
    firstStage: number;
    shareOpen: number;
    copies: number;
    load: number;
  }[];
  /** In a stage, client j uses link start[j] + choice[j]. */
  stages: {
    spend: Spend;
    site: number[];
    copies: number[];
    load: number[];
    choice: number[];
    shares: Shares;
  }[];
  losses: Loss[];
}

/** By link, for the clients that are split or partly served. */
type Shares = Record<number, number | undefined>;

interface Loss {
  site: number;
  extra: number;
  stranded: number;
}

/** What the reader has picked. A stage of -1 means all of them together. */
interface Choice {
  plan: Plan;
  stage: number;
  failed: Set<number>;
}

interface SiteView {
  site: number;
  /** In a view of all stages: the mean where the site is open, and the mean over them all. */
  copies: number;
  load: number;
  /** In that view, the share of the stages in which the site is open. */
  shareOpen?: number;
  state: "open" | "later" | "failed" | "closed";
  status: string;
}

interface View {
  title: string;
  /** Left out of the total in a single period, which has no first stage to pay for. */
  upFront: number;
  spend: Spend;
  /** Demand with neither a site nor a penalty, which the spend leaves out. */
  stranded: number;
  /** Whether failures have put more on a site than it may ever hold. */
  overloaded?: boolean;
  sites: SiteView[];
  /** By client: its demand, and the link that it uses most, or -1. */
  demand: ArrayLike<number>;
  link: ArrayLike<number>;
  /** By link: the demand that it carries. */
  flow: ArrayLike<number>;
  notes: string[];
}

interface Actions {
  pickPlan(plan: Plan): void;
  pickStage(stage: number): void;
  fail(sites: number[]): void;
  toggle(site: number): void;
}
