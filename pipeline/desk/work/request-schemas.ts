import { z } from "zod";
import { DeskRefusal } from "../refusal.ts";
import type { Action, JobRequest } from "../requests.ts";

const text = z.string();
const texts = z.array(text);
const items = texts.min(1);
const setting = z.union([text, texts]).optional();

const ACTION: z.ZodType<Action> = z.discriminatedUnion("do", [
  z.object({ do: z.literal("answer"), item: text, answer: z.literal([0, 1]), keepFirst: z.boolean().optional() }),
  z.object({ do: z.literal("names"), item: text, keep: text, merge: texts }),
  z.object({ do: z.enum(["mergeAll", "keepApart", "waive", "acceptClasses", "declineClasses"]), items }),
  z.object({ do: z.literal("chooseClass"), item: text, code: text }),
  z.object({ do: z.literal("switchOff"), item: text }),
  z.object({
    do: z.literal("correct"),
    record: text,
    field: text,
    was: text,
    values: z.array(z.union([text, z.record(text, text)])),
    item: text.optional(),
  }),
  z.object({ do: z.enum(["delete", "suppress", "restore"]), record: text, standing: text }),
  z.object({ do: z.enum(["acceptMarks", "rejectMarks"]), items }),
  z.object({ do: z.literal("set"), setting: text, was: setting, value: setting }),
  z.object({ do: z.literal("assign"), column: text.min(1), was: text.optional(), meaning: text.optional() }),
  z.object({ do: z.literal("nameEncoding"), file: text, was: text.optional(), encoding: text.optional() }),
  z.object({ do: z.literal("setAside"), file: text, stamp: text }),
]);

/** The criteria of a bibliography. Its other options name files, which is not for a page to do. */
const criteria = z.partialRecord(
  z.enum(["sectors", "purposes", "places", "descriptors", "classes", "languages", "years", "issues"]),
  texts,
);

const JOB: z.ZodType<JobRequest> = z.discriminatedUnion("job", [
  z.object({ job: z.enum(["book", "galley", "revise"]) }),
  z.object({ job: z.literal("page"), record: text }),
  z.object({ job: z.literal("bibliography"), criteria }),
  z.object({ job: z.literal("publish"), label: text, date: text, state: text }),
  z.object({ job: z.literal("reprint"), label: text, html: z.boolean().optional() }),
  z.object({ job: z.literal("cumulation"), labels: items }),
]);

const START = z.object({ title: text.trim().min(1), language: z.enum(["en", "fr", "es", "ar"]) });

function fitted<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const { success, data } = schema.safeParse(given);
  if (success) return data;
  throw new DeskRefusal("malformed");
}

export const checkedAction = (given: unknown): Action => fitted(ACTION, given);
export const checkedJob = (given: unknown): JobRequest => fitted(JOB, given);
export const checkedStart = (given: unknown): { title: string; language: string } => fitted(START, given);
