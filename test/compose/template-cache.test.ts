import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { TemplateCache } from "../../src/compose/template-cache.ts";
import { sectionsOf } from "../../src/compose/template-sections.ts";
import { Value } from "../../src/compose/value.ts";

const template = Handlebars.compile(
  "{{#if main}}<b>{{/if}}{{style}}{{#each locators}}{{last}},{{first}};{{/each}}{{#each see}}{{this}}{{/each}}{{heading}}",
);
const withValues = ({ pieces, values }) => pieces.map((piece) => (typeof piece === "number" ? values[piece] : piece));

test("the cache prints what the template would, also where one value stands in two places", () => {
  const pool = [..."abcdef"].map((text) => new Value(text, {}));
  const value = fc.constantFrom(...pool);
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const line = fc.record({
    heading: value,
    main: optional(fc.boolean()),
    style: fc.constantFrom("one", "two"),
    locators: optional(fc.array(fc.record({ first: value, last: optional(value) }), { maxLength: 2 })),
    see: optional(fc.array(value, { maxLength: 2 })),
  });
  const names = ["main", "style", "locators", "see", "heading"];
  let runs = 0;
  const cache = new TemplateCache((variables) => {
    runs++;
    return template(variables);
  }, names);
  for (const variables of fc.sample(line, { numRuns: 600, seed: 1982 })) {
    expect(withValues(cache.fill(variables))).toEqual(withValues(new TemplateCache(template, names).fill(variables)));
  }
  expect(runs).toBeLessThan(450);
});

test("a template's sections print together what it prints whole, and each names only its own variables", () => {
  const source = `<p style="{{a}}">
  {{#if b}}
    x {{b}} <b>{{~c}}</b>
  {{/if}}
</p>{{#each d}}  {{this}}{{@root.a}}{{/each}} <i>
{{#if c}}
  y
{{/if}}`;
  const variables = { a: "A", b: "B", c: "C", d: [1, 2] };
  const sections = sectionsOf(Handlebars.parseWithoutProcessing(source));
  const printed = sections.map(({ program }) => Handlebars.compile(program, { ignoreStandalone: true })(variables));
  expect(printed.join("")).toBe(Handlebars.compile(source)(variables));
  expect(sections.map(({ names }) => names)).toEqual([
    ["a", "b", "c"],
    ["d", "root", "a", "c"],
  ]);
});
