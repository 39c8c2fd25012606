export const Postcode = {
  equal: (a, b) => a === b,
  compare: (a, b) => a.localeCompare(b),
  fromJson: (text) => String(JSON.parse(text)),
  toJson: (code) => JSON.stringify(code),
};
