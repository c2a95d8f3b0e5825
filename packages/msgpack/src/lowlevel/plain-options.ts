/** Refuses the options under which a value cannot be read or skipped apart from those before it. */
export function refuseRecords(options: object): void {
  for (const name of ["useRecords", "structures", "getStructures", "saveStructures"]) {
    if (Reflect.get(options, name))
      throw new TypeError(`the option ${name} needs whole messages; use encode and decode`);
  }
}
