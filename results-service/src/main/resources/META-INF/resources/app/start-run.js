import { json, pause, runPath } from './api.js';
import { upload } from './study-files.js';

/**
 * Requests a run, and goes to its page.
 * @param {File[]} files
 * @param {[string, string][]} fields
 * @param {{gap: number, deliveryGap?: number, seconds?: number, tags: string[]}} search
 * @param {AbortSignal} visit
 */
export async function startRun(files, fields, { gap, deliveryGap, seconds, tags }, visit) {
  const body = upload(files, [
    ...fields,
    ['gap', `${gap}`],
    ['delivery_gap', `${deliveryGap ?? ''}`],
    ['time_limit_seconds', `${seconds ?? ''}`],
  ]);
  tags.forEach((tag) => body.append('tag', tag));
  await followRun(await json('runs', { method: 'POST', body }), visit);
}

/**
 * Goes to the page of a run that has just been accepted, unless the user has left this one.
 * @param {{id: string}} accepted
 * @param {AbortSignal} visit
 */
export async function followRun({ id }, visit) {
  // The run travels through Kafka, and is unknown to the results until it arrives. It is accepted already, so no
  // failure here may look like a refusal.
  for (let tries = 0; tries < 100; tries++) {
    /** @type {Listing<Run> | null} */
    const runs = await json('runs?kind=any').catch(() => null);
    if (runs?.items.some((run) => run.id === id)) {
      break;
    }
    await pause(300);
  }
  if (!visit.aborted) {
    location.hash = `#/${runPath(id)}`;
  }
}
