/** What counts as clean hydrogen in a year: the rule with its presets, the producers, and the zones that match their power. */
package org.hyplan.scenario.clean;
