import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Answers, CallName, RequestOf } from '../../../shared/preview/calls.ts';
import { call } from './calls.ts';

export interface Answered<Name extends CallName> {
  /** To the latest request that has been answered. */
  readonly answer: Answers[Name] | undefined;
  readonly isCurrent: boolean;
}

/** Asks main whenever the request or `version` changes. Answers that come out of turn are dropped. */
export function useAnswer<Name extends CallName>(
  name: Name,
  request: RequestOf<Name> | undefined,
  version?: unknown,
): Answered<Name> {
  const key = JSON.stringify(request);
  const [latest, setLatest] = useState<{ key: string; answer: Answers[Name] }>();
  const turns = useRef({ asked: 0, answered: 0 });

  useLayoutEffect(() => {
    if (request === undefined) return;
    const turn = ++turns.current.asked;
    void call(name, request).then((answer) => {
      if (answer === undefined || turn < turns.current.answered) return;
      turns.current.answered = turn;
      setLatest({ key, answer });
    });
  }, [name, key, version]);

  return { answer: request && latest?.answer, isCurrent: latest?.key === key };
}
