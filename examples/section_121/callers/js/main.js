// Works out the tax on a couple's sale of their home.

import { CatalaError, homeSale } from "section-121";

const sold = "2024-06-15";
/** @type {import("section-121").Stretch[]} */
const tenYears = [{ began: "2014-06-15", ended: sold }];

for (const gain of ["612345.67", "-1.00"]) {
  try {
    const sale = homeSale({
      sale_date: sold,
      gain,
      seller: { owned: tenYears, lived_in: tenYears, earlier_exclusions: [] },
      filing: { Joint: { owned: [], lived_in: tenYears, earlier_exclusions: [] } },
    });
    console.log(`excluded ${sale.excluded_gain}, taxable ${sale.taxable_gain}`);
  } catch (error) {
    if (!(error instanceof CatalaError)) throw error;
    console.log(`${error.kind}: ${error.message}`);
    console.log("under", error.positions[0].headings[1]);
  }
}
