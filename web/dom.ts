/** Builds elements from text that stays text. */

type Child = Node | string | false | undefined | Child[];

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

export function fill<Parent extends HTMLElement>(parent: Parent, ...children: Child[]): Parent {
  const nodes = (child: Child): (Node | string)[] =>
    Array.isArray(child) ? child.flatMap(nodes) : child ? [child] : [];
  parent.replaceChildren(...nodes(children));
  return parent;
}

export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element("button", { type: "button", onclick, ...properties }, label);
}

/** A text input with the place for its fault. */
export function textCell(
  id: string,
  value: string,
  onText: (text: string) => void,
  properties: Partial<HTMLInputElement> = {},
): [HTMLInputElement, HTMLElement] {
  const input = element("input", {
    id,
    value,
    autocomplete: "off",
    spellcheck: false,
    ...properties,
  });
  input.oninput = () => onText(input.value);
  input.setAttribute("aria-describedby", `${id}-fault`);
  return [input, element("span", { id: `${id}-fault`, className: "fault" })];
}
