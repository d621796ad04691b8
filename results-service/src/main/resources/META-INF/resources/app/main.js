import { el, fill } from '../view/dom.js';
import { analysePage } from './analyse-page.js';
import { ApiError, answered, json, signed, token } from './api.js';
import { changePage } from './change-page.js';
import { comparePage } from './compare-page.js';
import { financePage } from './finance-page.js';
import { networkPage } from './network-page.js';
import { networksPage } from './networks-page.js';
import { newRunPage } from './new-run-page.js';
import { leaveProvider, resumeSignIn } from './oidc.js';
import { errorText, link, loading, state } from './parts.js';
import { runPage } from './run-page.js';
import { runsPage } from './runs-page.js';
import { signInPage } from './sign-in-page.js';

/** @type {[RegExp, (visit: Visit) => Promise<void>][]} */
const PAGES = [
  [/^(?:runs)?$/, runsPage],
  [/^runs\/([^/]+)$/, runPage],
  [/^runs\/([^/]+)\/change$/, changePage],
  [/^runs\/([^/]+)\/analyse$/, analysePage],
  [/^runs\/([^/]+)\/finance$/, financePage],
  [/^compare\/([^/]+)\/([^/]+)$/, comparePage],
  [/^networks$/, networksPage],
  [/^networks\/([^/]+)$/, networkPage],
  [/^new$/, newRunPage],
];

const main = /** @type {HTMLElement} */ (document.getElementById('page'));
const menu = /** @type {HTMLElement} */ (document.getElementById('menu'));
let leaving = new AbortController();
/** @type {Pick<Visit, 'mayWrite' | 'user' | 'mayManage' | 'tiles' | 'catalogueYaml'> | null} */
let session = null;

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const [, path = '', query = ''] = /^#\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  /** @type {Visit['show']} */
  const show = (title, actions, ...content) => {
    signal.throwIfAborted();
    document.title = `${title} – Hyplan`;
    const heading = el('h1', { tabIndex: -1 }, title);
    fill(main, el('header', { className: 'title' }, heading, ...actions), ...content);
    heading.focus({ preventScroll: true });
    return main;
  };
  fill(main, loading('Loading…'));
  try {
    if (!token.get()) {
      fill(menu);
      return signInPage(show, route);
    }
    session ??= await openSession(signal);
    showMenu(path, session.mayWrite);
    const [pattern, page] = PAGES.find(([pattern]) => pattern.test(path)) ?? [];
    if (!pattern || !page) {
      throw new ApiError(404, 'Hyplan has no page at this address.');
    }
    const ids = (pattern.exec(path) ?? []).slice(1).map(decodeURIComponent);
    await page({ ...session, show, ids, query: new URLSearchParams(query), signal });
  } catch (error) {
    const status = error instanceof ApiError ? error.status : 0;
    if (status === 401) {
      signOut();
    } else if (!signal.aborted) {
      const retry = el('button', { type: 'button', onclick: route }, 'Try again');
      const advice = status === 404 ? 'There is nothing here' : 'This page could not be loaded';
      show(
        status === 404 ? 'Not found' : 'Failed',
        [],
        state(advice, errorText(error), retry, link('runs', 'All runs', 'button')),
      );
    }
  }
}

/** @param {AbortSignal} signal */
async function openSession(signal) {
  const [{ role, user, admin }, { tiles, catalogue_yaml: catalogueYaml }] = await Promise.all([
    json('access', { signal }),
    answered('app/settings', { ...signed(), signal }).then((response) => response.json()),
  ]);
  const mayWrite = role === 'planner';
  /** @type {Visit['mayManage']} */
  const mayManage = ({ owner }) => mayWrite && (admin || !owner || owner === user);
  return { mayWrite, user, mayManage, tiles, catalogueYaml };
}

/**
 * @param {string} path
 * @param {boolean} mayWrite
 */
function showMenu(path, mayWrite) {
  /** @type {(to: string, text: string) => HTMLElement} */
  const item = (to, text) => Object.assign(link(to, text), { ariaCurrent: (path || 'runs') === to ? 'page' : null });
  const leave = el('button', { type: 'button', className: 'link' }, 'Sign out');
  leave.onclick = () => {
    token.forget();
    // Drops the files of the form, too.
    leaveProvider();
  };
  fill(menu, item('runs', 'Runs'), item('networks', 'Networks'), mayWrite && item('new', 'New study'), leave);
}

function signOut() {
  token.forget();
  session = null;
  route();
}

addEventListener('hashchange', route);
// A file that misses its drop zone would replace the page, and what was entered with it.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
resumeSignIn().then(route);
