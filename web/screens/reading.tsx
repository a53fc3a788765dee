/** A table as it was read, with a choice on each heading, before it replaces anything. */
import { useLayoutEffect, useRef } from "npm:preact@11.3.0/hooks";
import { isDoubt } from "../../formats/read/notes.ts";
import type { Role } from "../../formats/read/table/reading.ts";
import type { Imported } from "../kinds/import_table.ts";
import { wordsOf } from "../kinds/kinds.ts";
import type { Heading } from "../model/preview.ts";
import { useHousehold } from "../parts/context.ts";
import { Button, Choice, Title, type View } from "../parts/controls.tsx";
import { otherReadings, readAgain } from "../state/other_readings.ts";

type RoleNames = Partial<Record<Role, string>>;

function RoleChoice(
  { imported, of, names }: { imported: Imported; of: Heading; names: RoleNames },
): View {
  const { source, preview } = imported;
  if (of.role === "value") return <span class="soft">The values</span>;
  const options = (Object.entries(names) as [Role, string][])
    .filter(([role]) => of.choices.includes(role));
  const others = (source.settings.roles ?? []).filter(([place]) => place !== of.place);
  return (
    <Choice
      id={of.place.replace(" ", "-")}
      label={`What ${of.heading || of.place} is`}
      isBare
      value={of.role}
      options={options}
      commandFor={(role) =>
        readAgain(source, { transpose: preview!.isTurned, roles: [...others, [of.place, role]] })}
    />
  );
}

function classOf({ role, isSure }: Heading): string | undefined {
  return [role === "ignore" && "aside", !isSure && "unsure"].filter(Boolean).join(" ") || undefined;
}

export function ReadingScreen({ imported }: { imported: Imported }): View {
  const { source, draft, fault, notes } = imported;
  const { columns, rows, isTurned, isPartial } = imported.preview!;
  const words = wordsOf(useHousehold().draft);
  const { any } = words.people;
  const rowRoles = { ...words.roles, person: any[0].toUpperCase() + any.slice(1) };
  const doubts = notes.filter(isDoubt);
  // What a row or a column is left out for holds either way round. Its other roles may not.
  const leftOut = source.settings.roles?.filter(([, role]) => role === "ignore");
  const sheet = useRef<HTMLDivElement>(null);
  // On a phone, the column that is in doubt may lie beyond the edge.
  useLayoutEffect(() => {
    const doubted = sheet.current!.querySelector("th.unsure");
    doubted?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, []);
  return (
    <>
      <Title>Is this how your table is meant?</Title>
      <p>
        {words.people.title} stand down the side, and {words.rooms.many}{" "}
        across the top. Correct whatever is wrong.
      </p>
      <div
        ref={sheet}
        class="sheet reading"
        role="group"
        aria-label="The table as it was read"
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column.place} scope="col" class={classOf(column)}>
                  <bdi>{column.heading || column.place}</bdi>
                  <RoleChoice imported={imported} of={column} names={words.roles} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.place} class={classOf(row)}>
                <td>
                  <RoleChoice imported={imported} of={row} names={rowRoles} />
                </td>
                {row.cells.map((cell, at) => (
                  <td key={at} class={columns[at].role === "ignore" ? "aside" : undefined}>
                    <bdi>{cell}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isPartial && <p class="soft">Not every cell is shown here.</p>}
      {doubts.map(({ text }) => <p key={text} class="soft">{text}</p>)}
      {fault && <p class="fault" role="alert">{fault.text}</p>}
      <p class="buttons">
        {draft && <Button kind="primary" command={["acceptReading"]}>Yes, use it</Button>}
        <Button command={readAgain(source, { transpose: !isTurned, roles: leftOut })}>
          Turn it round
        </Button>
        {otherReadings(imported).map(([label, command]) => (
          <Button key={label} command={command}>{label}</Button>
        ))}
        <Button kind="plain" command={["go", "home"]}>Cancel</Button>
      </p>
    </>
  );
}
