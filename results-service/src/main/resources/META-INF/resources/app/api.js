const TOKEN = 'hyplan-token';

/** A refusal by the server; its status is 0 when there was no answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Problem[]} problems
   */
  constructor(status, message, problems = []) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

/** The token lasts as long as the browser's tab. */
export const token = {
  get: () => sessionStorage.getItem(TOKEN),
  set: (/** @type {string} */ value) => sessionStorage.setItem(TOKEN, value),
  forget: () => sessionStorage.removeItem(TOKEN),
};

export const signed = () => ({ headers: { Authorization: `Bearer ${token.get()}` } });

/**
 * @param {string} path under the API's root
 * @param {RequestInit} [options]
 */
export function request(path, options) {
  return answered(`api/v1/${path}`, { ...signed(), ...options });
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<any>}
 */
export async function json(path, options) {
  return (await request(path, options)).json();
}

/**
 * @param {string} address
 * @param {RequestInit} [options]
 * @throws {ApiError} unless the answer is a success
 */
export async function answered(address, options) {
  const response = await fetch(address, options).catch((error) => {
    const upload = options?.body
      ? ' If it is running, a file may be too large, or have changed since you chose it.'
      : '';
    throw options?.signal?.aborted ? error : new ApiError(0, `The server does not answer.${upload}`);
  });
  if (!response.ok) {
    const body = await response.json().catch(() => ({}));
    const fallback = response.status === 413 ? 'The upload is too large.' : `The server answered ${response.status}.`;
    throw new ApiError(response.status, body.detail ?? fallback, body.problems ?? []);
  }
  return response;
}

/**
 * Reads server-sent events to their end. `EventSource` cannot send the token.
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {(name: string, data: any) => void} onEvent
 */
export async function readEvents(path, signal, onEvent) {
  const { body } = await request(path, { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const events = (unread + part.value).split(/\r?\n\r?\n/);
    unread = events.pop() ?? '';
    for (const event of events) {
      const data = [...event.matchAll(/^data:(.*)$/gm)].map((line) => line[1]).join('\n');
      if (data.trim()) {
        onEvent(/^event: ?(.*)$/m.exec(event)?.[1] ?? '', JSON.parse(data));
      }
    }
  }
}

/**
 * @param {number} millis
 * @param {AbortSignal} [signal]
 */
export async function pause(millis, signal) {
  await new Promise((resolve) => setTimeout(resolve, millis));
  signal?.throwIfAborted();
}

/** @param {string} id */
export const runPath = (id) => `runs/${encodeURIComponent(id)}`;

/** @param {string} id */
export const networkPath = (id) => `networks/${encodeURIComponent(id)}`;

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {string} folder of a plan inside an analysis
 * @returns {Promise<ViewData>}
 */
export function viewData(id, signal, folder = '') {
  return pageData(`${runPath(id)}/files/${folder}report.html`, 'hyplan-view', signal);
}

/**
 * What a page draws is stored once, in that page.
 * @param {string} path
 * @param {string} format
 * @param {AbortSignal} signal
 */
export async function pageData(path, format, signal) {
  const page = await (await request(path, { signal })).text();
  const data = JSON.parse(/<script type="application\/json" id="plan">([^<]*)</.exec(page)?.[1] ?? '{}');
  if (data.format !== format || data.version !== 1) {
    throw new Error('This release cannot draw the run. Download its report, which can.');
  }
  return data;
}
