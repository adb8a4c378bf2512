import { useLayoutEffect, useState } from "preact/hooks";
import type { Answers } from "../requests.ts";
import type { Trouble } from "../views.ts";
import { get, troubleIn } from "./server.ts";
import { desk } from "./state.ts";

interface Answered<Answer> {
  answer?: Answer;
  trouble?: Trouble;
  /** What it is the answer about. Until the next has come, that is what was asked before. */
  about?: string;
  /** The reading at the time of asking. */
  reading?: string;
}

/** The server's answer to a question, asked again after each reading, and whenever `version` changes. */
export function useAnswer<Question extends keyof Answers>(
  question: Question,
  about = "",
  version: unknown = undefined,
): Answered<Answers[Question]> {
  const [answered, setAnswered] = useState<Answered<Answers[Question]>>({});
  const reading = desk.overview?.reading;
  useLayoutEffect(() => {
    let isWanted = true;
    get<Answers[Question]>(`ask/${question}`, { about }).then(
      (answer) => isWanted && setAnswered({ answer, about, reading }),
      (error) => isWanted && setAnswered({ trouble: troubleIn(error), about }),
    );
    return () => {
      isWanted = false;
    };
  }, [question, about, version, reading]);
  return answered;
}
