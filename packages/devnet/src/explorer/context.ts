// What every view is given, and what it gives back.
import type { Content } from "@jvx/pages";
import type { Ledger } from "../ledger/ledger.ts";
import type { Describer } from "./describer.ts";
import type { Rejection } from "./rejections.ts";

/** Where the explorer gets what it shows. */
export interface ExplorerSources {
  readonly ledger: Ledger;
  readonly describer?: Describer | undefined;
  /** The latest, oldest first. A ledger keeps none. */
  readonly rejections?: readonly Rejection[] | undefined;
}

export interface Context extends ExplorerSources {
  readonly query: URLSearchParams;
}

export interface View {
  readonly title: string;
  readonly content: Content;
  readonly isMissing?: boolean;
  /** The address of the one thing that a search has found. */
  readonly redirect?: string | undefined;
}

export type Address = Readonly<Record<string, string | number | undefined>>;

/** An address is a query alone, so it works wherever the explorer is put. */
export function href(address: Address): string {
  const given = Object.entries(address).filter(([, value]) => value !== undefined);
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)] as [string, string]))}`;
}

/** The present address, with some of its parts changed or taken out. */
export function hrefWith({ query }: Context, changes: Address): string {
  return href({ ...Object.fromEntries(query), ...changes });
}

export function numberIn({ query }: Context, name: string): number | undefined {
  const text = query.get(name) ?? "";
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

export function textIn({ query }: Context, name: string): string | undefined {
  return query.get(name)?.trim() || undefined;
}
