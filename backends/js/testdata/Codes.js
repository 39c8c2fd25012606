class PostalCode {
  #digits;
  constructor(digits) {
    this.#digits = digits;
  }
  get digits() {
    return this.#digits;
  }
}

export const Code = {
  equal: (a, b) => a.digits === b.digits,
  compare: (a, b) => a.digits - b.digits,
  fromJson(text) {
    if (!/^"\d{5}"$/.test(text)) throw new Error("a code has five digits");
    return new PostalCode(JSON.parse(text));
  },
  toJson: (code) => `\n"${code.digits}"`,
};

export function zone_of(code) {
  console.log("looking up", code.digits);
  if (code.digits === "00000") throw new Error("no such place");
  return code.digits.startsWith("75") ? { code, rate: "1/3" } : null;
}

export const delete_2 = (amount) => (amount === "0.01" ? 0.001 : amount);
export const last = (items) => items.at(-1);
export const ceiling = "100.00";
