// Suggestions for a mistyped name, by the same measure as the compiler's.

import { LONGEST_NAME } from "./invalid.js";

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
 * The end of a message that names the nearest known word, or "" if none is close enough to be
 * what was meant.
 * @param {string} word
 * @param {readonly string[]} known
 */
export function suggestionFor(word, known) {
  if (word.length > LONGEST_NAME) return "";
  const letters = foldedLetters(word);
  let best = Math.min(3, Math.ceil(letters.length / 3)) + 1;
  let suggestion = "";
  for (const candidate of known) {
    const other = foldedLetters(candidate);
    const distance = editDistance(letters, other);
    if (distance < best && distance < Math.max(letters.length, other.length)) {
      best = distance;
      suggestion = `; did you mean \`${candidate}\`?`;
    }
  }
  return suggestion;
}
