import { el } from '../view/dom.js';
import { ApiError, request, token } from './api.js';
import { field, form, refusal } from './fields.js';
import { providerSignIn } from './oidc.js';
import { errorText } from './parts.js';

/**
 * Stands in for any page until there is a token, so that a link still leads where it should.
 * @param {Visit['show']} show
 * @param {() => void} onSignedIn
 */
export function signInPage(show, onSignedIn) {
  const secret = field(
    'Access token',
    el('input', { type: 'password', autocomplete: 'current-password' }),
    '“hyplan serve” shows it at its first start. On a shared server, ask whoever runs it.',
  );
  const send = async () => {
    const value = secret.control.value.trim();
    if (!/^[ -~]+$/.test(value)) {
      throw refusal('token', value ? 'A token has only plain letters, digits and signs.' : 'Paste the token here.');
    }
    await request('access', { headers: { Authorization: `Bearer ${value}` } }).catch((error) => {
      throw error instanceof ApiError && error.status === 401 ? refusal('token', errorText(error)) : error;
    });
    token.set(value);
    onSignedIn();
  };
  const signIn = form(
    { submit: 'Sign in', busy: 'Signing in…', fields: [secret], send, blame: ({ message }) => [secret, message] },
    el('p', {}, 'Hyplan plans least-cost hydrogen supply chains.'),
    providerSignIn(),
    secret.element,
  );
  show('Sign in', [], el('div', { className: 'card narrow' }, signIn));
  secret.control.focus();
}
