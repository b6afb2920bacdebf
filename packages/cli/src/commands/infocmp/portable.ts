import { createEntry, type Entry, strnames } from "@tinfo/terminfo-db";
import { arrangeFields } from "@tinfo/terminfo-source";

const NONPORTABLE_STRINGS = strnames.slice(strnames.findIndex((name) => name.startsWith("OT")));

/** Whether a string lies beyond System V's set. Some, such as `meml`, are listed without -x but not compared or stored. */
export function isNonportableString(name: string): boolean {
  return NONPORTABLE_STRINGS.includes(name);
}

/** What tic would store without -x. */
export function portable(entry: Entry): Entry {
  const listed = arrangeFields(entry.capabilities(), { extended: false }).map(({ capability }) => capability);
  return createEntry(
    entry.names,
    listed.filter(({ name }) => !isNonportableString(name)),
  );
}
