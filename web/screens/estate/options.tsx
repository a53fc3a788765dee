/** What most estates never need. */

import { useHousehold } from "../../parts/context.ts";
import { Fold, type View } from "../../parts/controls.tsx";
import { hasFault, NumberFormat, Rows } from "../../parts/options.tsx";

export function ShareOptions(): View {
  const { draft } = useHousehold();
  const fields = () => (
    <>
      <p class="soft">
        Leave these empty for equal shares. Or give every heir one, such as 1/2, 25% or 3.
      </p>
      <Rows list="people" fields={["share"]} />
    </>
  );
  return <Fold title="Unequal shares" isForced={hasFault(draft, /-share$/)}>{fields}</Fold>;
}

export function ExpertOptions(): View {
  return <Fold title="The rounding">{() => <NumberFormat />}</Fold>;
}
