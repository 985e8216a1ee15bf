import type { TestResult } from "./test.ts";

type Attributes = Readonly<Record<string, string | number>>;

/** Results as JUnit XML, with a suite for each module. `describe` gives the text of a failure. */
export function toJUnit(
  results: readonly TestResult[],
  describe: (result: TestResult) => string,
): string {
  const modules = new Set(results.map(({ test }) => test.module.name));
  const suites = [...modules].flatMap((name) => {
    const own = results.filter(({ test }) => test.module.name === name);
    const cases = own.flatMap((result) => testCase(result, describe));
    return element("testsuite", { name, ...totals(own) }, cases);
  });
  return document(totals(results), suites);
}

/** JUnit XML for a run that has no results, with one error that says why. */
export function errorToJUnit(message: string, details: string): string {
  const counts = { ...totals([]), tests: 1, errors: 1 };
  const error = `<${tag("error", { message })}>${escaped(details)}</error>`;
  const only = element("testcase", { classname: "jvx", name: "test" }, [error]);
  return document(counts, element("testsuite", { name: "jvx", ...counts }, only));
}

function document(counts: Attributes, suites: readonly string[]): string {
  const root = element("testsuites", counts, suites);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ""].join("\n");
}

function testCase(result: TestResult, describe: (result: TestResult) => string): string[] {
  const { test, status, failure, milliseconds } = result;
  const classname = test.module.name;
  const attributes = {
    classname,
    name: test.name.slice(classname.length + 1),
    time: milliseconds / 1000,
  };
  if (!failure) return element("testcase", attributes, status === "skipped" ? ["<skipped/>"] : []);
  const { code: type, message } = failure.diagnostic;
  const body = `<${tag("failure", { type, message })}>${escaped(describe(result))}</failure>`;
  return element("testcase", attributes, [body]);
}

function totals(results: readonly TestResult[]): Attributes {
  return {
    tests: results.length,
    failures: results.filter(({ status }) => status === "failed").length,
    errors: 0,
    skipped: results.filter(({ status }) => status === "skipped").length,
    time: results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000,
  };
}

function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  if (children.length === 0) return [`<${tag(name, attributes)}/>`];
  return [`<${tag(name, attributes)}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function tag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, it]) => `${key}="${escaped(String(it))}"`);
  return [name, ...written].join(" ");
}

/** XML has no way at all to write most control characters. */
function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
