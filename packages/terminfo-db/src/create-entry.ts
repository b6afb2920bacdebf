import { type Capability, KINDS, standardIndex } from "./capability.ts";
import { Entry, type Origin, type Section, type Sections } from "./entry.ts";
import { checkObject, quote, TerminfoError } from "./errors.ts";

/** The short way to give capabilities: the kind follows from the value, and `false` leaves a flag out. */
export type CapabilityValues = Readonly<Record<string, boolean | number | string | undefined>>;

const LARGEST_NUMBER = 0x7fffffff;

/**
 * Makes an entry from its name field (`name|alias|description`) and its capabilities. Of two with the same kind and
 * name the later wins, so `createEntry(names, [...entry.capabilities(), change])` derives one entry from another.
 */
export function createEntry(
  names: string,
  capabilities: Iterable<Capability> | CapabilityValues = [],
  origin: Origin = { kind: "memory" },
): Entry {
  checkName("The name field", names);
  checkObject(capabilities, "The capabilities must be an object that maps names to values, or an array.");
  const sections: Sections = { flag: emptySection(), number: emptySection(), string: emptySection() };
  const extendedPlaces = new Map<string, number>();
  for (const capability of Symbol.iterator in capabilities ? capabilities : fromValues(capabilities)) {
    checkValue(capability);
    const { kind, name, value } = capability;
    const section: Section<unknown> = sections[kind];
    const index = capability.extended ? undefined : standardIndex(kind, name);
    if (index !== undefined) {
      while (section.standard.length < index) section.standard.push(undefined);
      section.standard[index] = value;
      continue;
    }
    checkName("A capability's name", name);
    const key = `${kind} ${name}`;
    const place = extendedPlaces.get(key) ?? section.extendedNames.push(name) - 1;
    extendedPlaces.set(key, place);
    section.extended[place] = value;
  }
  for (const kind of KINDS) {
    const { standard } = sections[kind];
    while (standard.length > 0 && standard.at(-1) === undefined) standard.pop();
  }
  return new Entry(names, sections, origin);
}

function emptySection<Value>(): Section<Value> {
  return { standard: [], extendedNames: [], extended: [] };
}

function fromValues(values: CapabilityValues): Capability[] {
  return Object.entries(values).flatMap(([name, value]): Capability[] => {
    if (value === undefined) return [];
    if (value === null)
      throw invalid(
        `To cancel ${quote(name)}, pass the capabilities as an array of { kind, name, value }, because its kind cannot be inferred.`,
      );
    if (typeof value === "boolean") return value ? [{ kind: "flag", name, value }] : [];
    return [typeof value === "number" ? { kind: "number", name, value } : { kind: "string", name, value }];
  });
}

function checkValue(capability: Capability): void {
  if (typeof capability?.name !== "string")
    throw invalid("Each capability in the array must be an object with kind, name and value.");
  const { kind, name, value } = capability;
  if (!KINDS.includes(kind))
    throw invalid(`The kind of ${quote(name)} must be "flag", "number" or "string".`);
  if (value === null || value === undefined) return;
  if (kind === "string") {
    if (!isStorable(value)) throw notStorable(`The string ${quote(name)}`);
  } else if (kind === "number") {
    if (!Number.isInteger(value) || value < 0 || value > LARGEST_NUMBER) {
      throw invalid(`The number ${quote(name)} must be a whole number from 0 to ${LARGEST_NUMBER}.`);
    }
  } else if (value !== true) {
    throw invalid(`The flag ${quote(name)} must be true, null (cancelled) or undefined (absent).`);
  }
}

function checkName(subject: string, name: string): void {
  if (name === "") throw invalid(`${subject} is empty.`);
  if (!isStorable(name)) throw notStorable(subject);
}

function isStorable(value: unknown): boolean {
  return typeof value === "string" && !/[^\x01-\xff]/.test(value);
}

function notStorable(subject: string): TerminfoError {
  return invalid(
    `${subject} must be a byte string, with characters from 1 to 255. Write a NUL as \\x80, ` +
      "and pass Unicode text as a %s argument of tparm.",
  );
}

function invalid(message: string): TerminfoError {
  return new TerminfoError("INVALID_ARGUMENT", message);
}
