const HOUR = 3_600_000;
const hoursIn = (hours: number) => new Date(Date.UTC(2025, 2, 3, 9) + hours * HOUR).toISOString();

const NAMES = ['Alex Sample', 'Robin Example', 'Kim Placeholder'];

// prettier-ignore
const TICKETS = [
  ['closed', 2, 'Typo in the welcome email', 'The second paragraph says "recieve".'],
  ['closed', 1, 'Cannot change the billing address', 'The form saves, but the old address is back after a reload.'],
  ['waiting', 3, 'Import stops at row 500', 'A file of 2,000 contacts ends with no error, and only 500 arrive.'],
  ['open', 2, 'Calendar starts on the wrong weekday', 'The setting says Monday, but each week begins on Sunday.'],
  ['open', 1, 'Password reset link has expired', 'The link is refused even when it is opened within a minute.'],
  ['waiting', 1, 'Invoice shows the wrong currency', 'The account is in euros, and the March invoice is in dollars.'],
  ['open', 3, 'Search ignores accents', 'A search for "cafe" should find "café".'],
  ['open', 2, 'Export to CSV loses the last column', 'The Notes column is in the table, but not in the file. It happens with every filter.'],
  ['open', 1, 'Sign-in loops on a phone', 'After the code is entered, the sign-in page comes back with no message. A laptop works.'],
] as const;

const COMMENTS = [
  [9, 2, 'I see it too, but only in a private window.'],
  [9, 1, 'Then it is the cookie. I will try a fix on staging.'],
  [8, 3, 'It began with the release that made columns movable.'],
  [6, 1, 'I have asked the customer for a copy of the invoice.'],
  [3, 3, 'Waiting for the file that fails.'],
] as const;

/** Invented people and tickets, the same at every start. */
export function sampleData() {
  const users = NAMES.map((name, index) => ({
    id: index + 1,
    name,
    email: `${name.toLowerCase().replace(' ', '.')}@example.com`,
  }));
  return {
    users,
    // For `_expand=assignee`, json-server looks in a table named `assignees`.
    assignees: users,
    authors: users,
    tickets: TICKETS.map(([status, assigneeId, title, description], index) => ({
      id: index + 1,
      title,
      description,
      status,
      assigneeId,
      createdAt: hoursIn((index + 1) * 24),
    })),
    comments: COMMENTS.map(([ticketId, authorId, body], index) => ({
      id: index + 1,
      ticketId,
      authorId,
      body,
      createdAt: hoursIn(ticketId * 24 + index + 1),
    })),
    attachments: [],
  };
}
