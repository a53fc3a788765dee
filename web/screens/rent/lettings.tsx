import { hasCouple } from "../../kinds/rent/assess.ts";
import { bedsOf, isNamed } from "../../model/draft.ts";
import { useHousehold } from "../../parts/context.ts";
import { Button, type View } from "../../parts/controls.tsx";

/** Where there is a couple, it asks once about each room with several beds. */
export function Lettings(): View {
  const { draft } = useHousehold();
  const isAsked = hasCouple(draft);
  const beds = bedsOf(draft);
  const open = draft.rooms.filter((room, at) =>
    isAsked && isNamed(room) && beds[at] > 1 && room.letByTheBed !== room.beds
  );
  return (
    <div role="status">
      {open.map(({ id, name, beds }) => (
        <div key={id} class="note">
          <p>
            Is <bdi>{name}</bdi>{" "}
            let whole, or by the bed? Whole, it goes to one couple or one person. By the bed, it
            goes only to single people, and that is how it counts for now.
          </p>
          <p class="buttons">
            <Button command={["letWhole", id]}>Let {name} whole</Button>
            <Button command={["setField", "rooms", id, "letByTheBed", beds]}>
              Let {name} by the bed
            </Button>
          </p>
        </div>
      ))}
    </div>
  );
}
