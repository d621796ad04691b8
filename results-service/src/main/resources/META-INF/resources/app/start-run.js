import { json, pause, runPath } from './api.js';
import { upload } from './study-files.js';

/**
 * Requests a run, and goes to its page unless the user has left this one.
 * @param {File[]} files
 * @param {[string, string][]} fields
 * @param {{gap: number, seconds?: number, tags: string[]}} search
 * @param {AbortSignal} visit
 */
export async function startRun(files, fields, { gap, seconds, tags }, visit) {
  const body = upload(files, [...fields, ['gap', `${gap}`], ['time_limit_seconds', `${seconds ?? ''}`]]);
  tags.forEach((tag) => body.append('tag', tag));
  const { id } = await json('runs', { method: 'POST', body });
  // The run travels through Kafka, and is unknown to the results until it arrives. It is accepted already, so no
  // failure here may look like a refusal.
  for (let tries = 0; tries < 100; tries++) {
    /** @type {Listing<Run> | null} */
    const runs = await json('runs').catch(() => null);
    if (runs?.items.some((run) => run.id === id)) {
      break;
    }
    await pause(300);
  }
  if (!visit.aborted) {
    location.hash = `#/${runPath(id)}`;
  }
}
