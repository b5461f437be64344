import { useEffect, useRef, useState } from "preact/hooks";

const CANCELLED = { kind: "cancelled", message: "The query was cancelled." };

/** Asks again whenever an input changes. The last data stays until the next arrives. */
export function useRequest(ask, inputs) {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState({ inputs: [] });
  const controller = useRef();
  const current = [...inputs, attempt];
  useEffect(() => {
    const own = new AbortController();
    controller.current = own;
    const settle = (facts) => own.signal.aborted || setOutcome({ inputs: current, ...facts });
    Promise.resolve(ask(own.signal)).then(
      (data) => settle({ data }),
      (error) => settle({ error }),
    );
    return () => own.abort();
  }, current);

  const loading = current.some((input, index) => input !== outcome.inputs[index]);
  return {
    loading,
    data: outcome.data,
    error: loading ? undefined : outcome.error,
    retry: () => setAttempt(attempt + 1),
    cancel() {
      controller.current.abort();
      setOutcome({ inputs: current, error: CANCELLED });
    },
  };
}

/** Follows a value once it has stopped changing. */
export function useSettled(value, milliseconds) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
