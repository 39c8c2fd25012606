// Suggestions for a mistyped name, by the same measure as the compiler's.

/**
 * The letters of a word, without case or accents.
 * @param {string} word
 */
function foldedLetters(word) {
  return [...word.normalize("NFD").replace(/\p{Mn}/gu, "").toLowerCase()];
}

/**
 * Counts insertions, deletions, substitutions and swaps of neighbours.
 * @param {string[]} a
 * @param {string[]} b
 */
function editDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1];
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/**
 * The few candidates closest to a word, if they are close enough to be what was meant.
 * @param {string} word
 * @param {readonly string[]} candidates
 */
export function nearestNames(word, candidates) {
  if (word.length > 200) return [];
  const letters = foldedLetters(word);
  let best = Math.min(3, Math.ceil(letters.length / 3));
  /** @type {string[]} */
  let near = [];
  for (const candidate of candidates) {
    const other = foldedLetters(candidate);
    const distance = editDistance(letters, other);
    if (candidate === word || distance > best || distance >= Math.max(letters.length, other.length)) continue;
    if (distance < best) near = [];
    best = distance;
    near.push(candidate);
  }
  return near.sort().slice(0, 3);
}

/**
 * Quotes words as alternatives: "`a`, `b` or `c`".
 * @param {readonly string[]} words
 */
export function eitherOf(words) {
  return words.map((word, i) => `${i === 0 ? "" : i < words.length - 1 ? ", " : " or "}\`${word}\``).join("");
}
