import { StrongComponents } from "../graphs/strong_components.ts";
import { type Arrays, type Kernels, LANES } from "../kernels/kernels.ts";
import { KERNEL_SIZE } from "../tuning.ts";
import { createHeap } from "./heap.ts";
import { Progress } from "./progress.ts";

/** An economy of one size, with its working allocation. `Arrays` describes the first fields. */
export class Workspace implements Arrays {
  readonly values!: Float64Array;
  readonly distances!: Float64Array;
  readonly money!: Float64Array;
  readonly offers!: Float64Array;
  readonly labels!: Float64Array;
  readonly distanceTo!: Float64Array;
  readonly level!: Float64Array;
  readonly objectOf!: Int32Array;
  readonly holderOf!: Int32Array;
  readonly scratch!: Float64Array;
  readonly found!: Int32Array;

  readonly n: number;
  readonly width: number;
  readonly kernels: Kernels;
  readonly progress: Progress = new Progress();
  readonly components: StrongComponents;
  /** Only `ownedBy` looks in here. */
  readonly owned: unknown[] = [];

  // Fields that hold floats must start as floats, or the engine boxes each one that is stored. A
  // parameter property would spoil that: compilers then start every field as undefined.
  /** α. */
  total = NaN;
  /** The slack that counts as indifference, beyond float noise. */
  tolerance = NaN;
  /** β, once the rule `gains` has run. */
  gain = NaN;

  /** By agent: what was taken off the row in `values`. */
  readonly rowShift: Float64Array;
  /** By object: the most money at which nobody prefers it to their favourite without money. */
  readonly ceiling: Float64Array;
  /** By object: a bound on the rounding error in `money`. */
  readonly noise: Float64Array;
  /** By object: the money that the rule chose. */
  readonly chosenMoney: Float64Array;

  constructor(n: number, wanted: { distances: boolean; simd: boolean }) {
    this.n = n;
    // An odd multiple of LANES keeps the cells of a column in different cache sets.
    const lanes = Math.ceil(n / LANES) | +(n > 200);
    this.width = n < KERNEL_SIZE ? Math.ceil(n / 4) * 4 : lanes * LANES;
    const { arrays, kernels } = createHeap(n, this.width, wanted);
    Object.assign(this, arrays);
    this.kernels = kernels;
    this.components = new StrongComponents(n);
    this.tolerance = 0;
    this.rowShift = new Float64Array(n);
    this.ceiling = new Float64Array(n);
    this.noise = new Float64Array(n);
    this.chosenMoney = new Float64Array(n);
  }
}

let owners = 0;

/** Gives a stage memory of its own in each workspace, made on first use and then kept. */
export function ownedBy<State>(make: (ws: Workspace) => State): (ws: Workspace) => State {
  const owner = owners++;
  return (ws) => (ws.owned[owner] ??= make(ws)) as State;
}
