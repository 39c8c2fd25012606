import tax = require("@agency/tax");

export const duty: string = tax.windowDuty({ windows: 3 }).duty;
// @ts-expect-error: there is no such input
tax.windowDuty({ doors: 3 });
