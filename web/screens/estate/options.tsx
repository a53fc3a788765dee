/** What most estates never need. */

import { useHousehold } from "../../parts/context.ts";
import { Fold, type View } from "../../parts/controls.tsx";
import { Budgets, hasFault, NumberFormat, Rows } from "../../parts/options.tsx";

export function Options(): View {
  const { draft } = useHousehold();
  const shares = () => (
    <>
      <p class="soft">
        Leave these empty for equal shares. Or give every heir one, such as 1/2, 25% or 3.
      </p>
      <Rows list="people" fields={["share"]} />
    </>
  );
  const sales = () => (
    <>
      <h2>Market values</h2>
      <p class="soft">
        What would selling it bring in? It is sold if that is more than every bid. A thing without a
        market value cannot be sold.
      </p>
      <Rows list="rooms" fields={["market"]} />
      <h2>Budgets</h2>
      <p class="soft">
        The most that an heir can pay in. If somebody is over, you see the ways out.
      </p>
      <Budgets />
    </>
  );
  return (
    <>
      <Fold title="Unequal shares" isForced={hasFault(draft, /-share$/)}>{shares}</Fold>
      <Fold title="Market values and budgets" isForced={hasFault(draft, /-(?:market|budget)$/)}>
        {sales}
      </Fold>
    </>
  );
}

export function ExpertOptions(): View {
  return <Fold title="The rounding">{() => <NumberFormat />}</Fold>;
}
