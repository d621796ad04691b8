/**
 * Drafts a scenario from a user's files, for {@code hyplan init --from}. Each file is looked at and given a role, and
 * every guess is marked in the text.
 */
package org.hyplan.cli.draft;
