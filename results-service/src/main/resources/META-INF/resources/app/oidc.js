// Signs in at the server's OIDC provider, by the authorization code flow with PKCE (RFC 7636).
import { el } from '../view/dom.js';
import { ApiError, answered, token } from './api.js';

const ADDRESS = 'app/sign-in';
const PENDING = 'hyplan-sign-in';
const SESSION = 'hyplan-session';
const CHECK_MILLIS = 5000;

const home = location.origin + location.pathname;
let failure = '';
let renewing = false;

const stored = (/** @type {string} */ key) => JSON.parse(sessionStorage.getItem(key) ?? 'null');
const base64url = (/** @type {Uint8Array} */ bytes) =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
const secret = () => base64url(crypto.getRandomValues(new Uint8Array(32)));
const textOf = (/** @type {unknown} */ error) => (error instanceof Error ? error.message : String(error));

/** Takes the provider's answer out of the page's address, and from then on keeps the token fresh. */
export async function resumeSignIn() {
  const answer = new URLSearchParams(location.search);
  const pending = stored(PENDING);
  if (answer.has('state')) {
    sessionStorage.removeItem(PENDING);
    history.replaceState(null, '', home + (pending?.page ?? ''));
    try {
      if (answer.get('state') !== pending?.state) {
        throw new Error('This sign-in was not started in this tab. Try again.');
      } else if (answer.has('error')) {
        throw new Error(`The sign-in provider refused: ${answer.get('error_description') ?? answer.get('error')}`);
      }
      const grant = { code: answer.get('code') ?? '', code_verifier: pending.verifier, redirect_uri: home };
      keep(await exchange(grant), { signOutUrl: pending.signOutUrl });
    } catch (error) {
      failure = textOf(error);
    }
  }
  await renew();
  setInterval(renew, CHECK_MILLIS);
}

/** The sign-in page's button. It stays empty on a server without a provider. */
export function providerSignIn() {
  const part = el('div', {});
  const problem = el('p', { role: 'alert', className: 'error' }, failure);
  const show = (/** @type {unknown} */ error) => {
    problem.textContent = textOf(error);
    part.append(problem);
  };
  answered(ADDRESS)
    .then((response) => response.json())
    .then((provider) => {
      if (provider.client_id) {
        const onclick = () => goTo(provider).catch(show);
        part.append(el('button', { type: 'button', className: 'primary', onclick }, 'Use single sign-on'), problem);
      }
    }, show);
  failure = '';
  return part;
}

/** Ends the session at the provider too, if there is one, and loads the app anew. */
export function leaveProvider() {
  const session = stored(SESSION);
  sessionStorage.removeItem(SESSION);
  if (session?.signOutUrl && session.idToken) {
    navigate(session.signOutUrl, { id_token_hint: session.idToken, post_logout_redirect_uri: home });
  } else {
    location.reload();
  }
}

/** @param {Record<string, string>} provider */
async function goTo({
  authorization_endpoint: address = '',
  end_session_endpoint: signOutUrl,
  client_id = '',
  scope = '',
}) {
  if (!isSecureContext) {
    throw new Error('Single sign-on needs an address that starts with https.');
  }
  const pending = { state: secret(), verifier: secret(), page: location.hash, signOutUrl };
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(pending.verifier));
  navigate(address, {
    response_type: 'code',
    client_id,
    scope,
    redirect_uri: home,
    state: pending.state,
    code_challenge: base64url(new Uint8Array(digest)),
    code_challenge_method: 'S256',
  });
}

/**
 * @param {string} address
 * @param {Record<string, string>} parameters
 */
function navigate(address, parameters) {
  const url = new URL(address);
  Object.entries(parameters).forEach(([name, value]) => url.searchParams.set(name, value));
  location.assign(url);
}

async function renew() {
  const session = stored(SESSION);
  // The user may have been signed out since, or have pasted another token.
  const isCurrent = () => session?.accessToken === token.get();
  if (renewing || !isCurrent() || !session.refreshToken || Date.now() < session.renewAt) {
    return;
  }
  renewing = true;
  try {
    const tokens = await exchange({ refresh_token: session.refreshToken });
    if (isCurrent()) {
      keep(tokens, session);
    }
  } catch (error) {
    // After an outage it is tried again. After a refusal the token runs out, which leads to the sign-in page.
    if (error instanceof ApiError && error.status === 400) {
      sessionStorage.removeItem(SESSION);
    }
  } finally {
    renewing = false;
  }
}

/** @param {Record<string, string>} grant */
async function exchange(grant) {
  return (await answered(ADDRESS, { method: 'POST', body: new URLSearchParams(grant) })).json();
}

/**
 * @param {any} tokens the provider's answer, which may leave out what has not changed
 * @param {Record<string, string>} before
 */
function keep(tokens, before) {
  token.set(tokens.access_token);
  const session = {
    signOutUrl: before.signOutUrl,
    accessToken: tokens.access_token,
    idToken: tokens.id_token ?? before.idToken,
    refreshToken: tokens.refresh_token ?? before.refreshToken,
    // Halfway through its life.
    renewAt: Date.now() + 500 * (tokens.expires_in ?? 300),
  };
  sessionStorage.setItem(SESSION, JSON.stringify(session));
}
