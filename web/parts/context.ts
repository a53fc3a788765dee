/** What every screen is given. Screens draw the model, and change it only by sending commands. */
import { createContext } from "npm:preact@11.3.0";
import { useContext } from "npm:preact@11.3.0/hooks";
import type { Clash } from "../model/result.ts";
import type { Home } from "../saved/home.ts";
import { type Message, writeFragment } from "../saved/links/link.ts";
import type { StorageTrouble } from "../saved/storage.ts";
import type { Command } from "../state/commands.ts";
import { homeOf, type Model } from "../state/model.ts";

export interface Shared {
  model: Model;
  send(command: Command): Promise<void>;
  trouble: StorageTrouble | undefined;
  /** What links start with. It is empty for a local file. */
  address: string;
  findClash(home: Home): Promise<Clash<string>>;
}

export const PageContext = createContext<Shared | undefined>(undefined);

export function usePage(): Shared {
  return useContext(PageContext)!;
}

/** Our own household. */
export function useHousehold(): Home {
  return homeOf(usePage().model);
}

export function useLink(message: Message): string {
  return usePage().address + writeFragment(message);
}
