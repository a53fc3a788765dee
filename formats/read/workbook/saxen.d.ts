/** The part of saxen that we use. It ships no types. */
export class Parser {
  on(
    event: "openTag",
    listener: (name: string, attributes: () => Record<string, string>) => void,
  ): void;
  on(
    event: "closeTag" | "text" | "cdata" | "error",
    listener: (text: string) => void,
  ): void;
  write(xml: string): void;
  end(): void;
}
