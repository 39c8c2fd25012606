// The program that `catala run`, `test`, `batch` and `bench` start: see backends.Driver.

import { Console } from "node:console";
import { readFileSync } from "node:fs";
import process from "node:process";

import { CatalaError } from "../failure.js";
import { jsonSteps, recordSteps } from "../trace.js";

/** @import { Tracer } from "../trace.js" */

// This module loads before the external ones, and keeps what they log out of the answers.
globalThis.console = new Console(process.stderr);

/**
 * @typedef {object} Entry
 * @property {(text: string, tracer: Tracer) => string} answer from JSON to JSON
 * @property {(text: string) => unknown} decode from JSON to the input of `call`
 * @property {(input: unknown) => unknown} call the public typed function
 */

/**
 * @param {Entry[]} entries
 * @param {boolean} traced
 * @param {string} request
 */
function answerRequest(entries, traced, request) {
  const space = request.indexOf(" ");
  const entry = entries[Number(request.slice(0, space))];
  const [result, steps] = recordSteps((tracer) => entry.answer(request.slice(space + 1), tracer));
  const answer = "error" in result ? `-${JSON.stringify(result.error)}` : `+${result.output}`;
  return traced ? `${answer}\t${jsonSteps(steps)}\n` : `${answer}\n`;
}

/**
 * Answers each chunk of requests as it comes, so that an empty line has nothing left to flush.
 * @param {Entry[]} entries
 * @param {boolean} traced
 */
function serveRequests(entries, traced) {
  const { stdin, stdout } = process;
  let unfinished = "";
  /** @param {string} chunk */
  const receive = (chunk) => {
    const requests = chunk.split("\n");
    requests[0] = unfinished + requests[0];
    unfinished = requests.pop() ?? "";
    let answers = "";
    try {
      for (const request of requests) if (request !== "") answers += answerRequest(entries, traced, request);
    } finally {
      if (!stdout.write(answers)) stdin.pause();
    }
  };
  stdout.on("drain", () => stdin.resume());
  stdin.setEncoding("utf8");
  stdin.on("data", receive).on("end", () => receive("\n"));
}

/**
 * The time of each pass over the inputs, in nanoseconds for a call.
 * @param {Entry["call"]} call
 * @param {unknown[]} inputs
 * @param {number} milliseconds
 */
function timePasses(call, inputs, milliseconds) {
  // A pass makes enough calls to dwarf the reading of the clock.
  const rounds = Math.ceil(200 / inputs.length);
  /** @type {unknown[]} */
  const results = inputs.slice(0, 16);
  const passes = [];
  for (const end = performance.now() + milliseconds; passes.length < 3 || performance.now() < end; ) {
    const start = performance.now();
    for (let round = 0; round < rounds; round++) callEach(call, inputs, results);
    passes.push(((performance.now() - start) * 1e6) / (rounds * inputs.length));
  }
  return passes;
}

/**
 * @param {Entry["call"]} call
 * @param {unknown[]} inputs
 * @param {unknown[]} results keeps the latest ones, so that none can be optimised away
 */
function callEach(call, inputs, results) {
  for (let i = 0; i < inputs.length; i++) {
    try {
      results[i & 15] = call(inputs[i]);
    } catch (error) {
      if (!(error instanceof CatalaError)) throw error;
      results[i & 15] = error;
    }
  }
}

/**
 * @param {Entry} entry
 * @param {string} file
 */
function benchEntry({ decode, call }, file) {
  const inputs = [];
  for (const [index, line] of readFileSync(file, "utf8").split("\n").entries()) {
    try {
      if (line.trim() !== "") inputs.push(decode(line));
    } catch (error) {
      if (!(error instanceof CatalaError)) throw error;
      return stopDriver(`line ${index + 1}: ${error.kind}: ${error.message}`);
    }
  }
  if (inputs.length === 0) return stopDriver("there is no input to time");
  timePasses(call, inputs, 500);
  const passes = timePasses(call, inputs, 1000).sort((a, b) => a - b);
  process.stdout.write(`${JSON.stringify({ ns_per_call: Number(passes[passes.length >> 1].toFixed(1)) })}\n`);
}

/** @param {string} message */
function stopDriver(message) {
  process.stderr.write(`${message}\n`);
  process.exitCode = 1;
}

/**
 * @param {Entry[]} entries
 * @param {boolean} traced
 */
export function runDriver(entries, traced) {
  const [mode, index, file] = process.argv.slice(2);
  if (mode === "bench") benchEntry(entries[Number(index)], file);
  else serveRequests(entries, traced);
}
