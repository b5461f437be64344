/** A failure in the server's own words: its kind, and the line and column of a mistake. */
class ApiError extends Error {
  constructor({ message, ...facts }) {
    super(message);
    Object.assign(this, facts);
  }
}

const UNREACHABLE = { kind: "network", message: "Quboid does not answer. Is it still running?" };

async function call(path, options, read) {
  try {
    const response = await fetch(`api/${path}`, options);
    if (response.ok) {
      return await read(response);
    }
    const reply = await response.json().catch(() => ({}));
    throw new ApiError(
      reply.error ?? { kind: "network", message: `The reply has the status ${response.status}.` },
    );
  } catch (failure) {
    throw failure instanceof ApiError ? failure : new ApiError(UNREACHABLE);
  }
}

function post(body, more) {
  return {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    ...more,
  };
}

export function get(path, parameters, signal) {
  const given = Object.entries(parameters).filter(([, value]) => value != null);
  return call(`${path}?${new URLSearchParams(given)}`, { signal }, (response) => response.json());
}

/** Runs a query on a cube's catalog. An abort, or leaving the page, stops it on the server too. */
export async function run(cube, request, signal) {
  const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const cancel = () =>
    fetch("api/cancel", post({ id }, { keepalive: true }))
      .then((reply) => reply.text())
      .catch(() => {});
  signal.addEventListener("abort", cancel);
  addEventListener("pagehide", cancel);
  try {
    const body = { catalog: cube.catalog, locale: cube.locale, id, ...request };
    return await call("query", post(body, { signal }), (response) =>
      request.format ? response.blob() : response.json(),
    );
  } finally {
    signal.removeEventListener("abort", cancel);
    removeEventListener("pagehide", cancel);
  }
}

/** Runs a query for the screen, which takes fewer cells than an export. */
export function runToShow(cube, request, signal) {
  return run(cube, { details: true, maxCells: 500_000, ...request }, signal);
}
