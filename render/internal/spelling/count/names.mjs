// Prints the names of people and towns that @faker-js/faker lists, each after its language's code.
import { allLocales } from "@faker-js/faker";

/** @type {(value: unknown) => unknown[]} */
const leaves = (value) => (value && typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);

for (const [locale, { person, location }] of Object.entries(allLocales)) {
  for (const name of leaves([person?.first_name, person?.last_name, location?.city_name])) {
    if (typeof name === "string") console.log(locale.split("_")[0], name);
  }
}
