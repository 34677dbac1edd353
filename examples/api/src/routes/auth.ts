import { randomUUID } from 'node:crypto';
import { objectBody, Refusal, type Exchange } from '../exchange';

/** Tokens for any address, with no password: enough to show expiry and renewal. */
export function createAuth(switches: { tokenLifetime: number }) {
  const accessTokens = new Map<unknown, { email: string; expiresAt: number }>();
  const refreshTokens = new Map<unknown, string>();

  function issue(email: string) {
    const tokens = { accessToken: randomUUID(), refreshToken: randomUUID() };
    accessTokens.set(tokens.accessToken, { email, expiresAt: Date.now() + switches.tokenLifetime });
    refreshTokens.set(tokens.refreshToken, email);
    return { ...tokens, email };
  }

  return {
    signIn(exchange: Exchange) {
      const { email = 'user1@example.com' } = objectBody(exchange);
      if (typeof email !== 'string') throw new Refusal(400, '"email" must be a string.');
      return issue(email);
    },

    /** A refresh token works once, so a client that renews twice at the same time is found out. */
    renew(exchange: Exchange) {
      const { refreshToken } = objectBody(exchange);
      const email = refreshTokens.get(refreshToken);
      if (email === undefined)
        throw new Refusal(401, 'The refresh token is unknown or used.', 'token_invalid');
      refreshTokens.delete(refreshToken);
      return issue(email);
    },

    identify({ headers }: Exchange) {
      const session = accessTokens.get(headers.authorization?.replace(/^Bearer /i, ''));
      if (!session) throw new Refusal(401, 'Sign in, and send the access token.', 'token_invalid');
      if (session.expiresAt <= Date.now())
        throw new Refusal(401, 'The access token has expired.', 'token_expired');
      return { email: session.email };
    },

    expire() {
      for (const session of accessTokens.values()) session.expiresAt = 0;
    },
  };
}
