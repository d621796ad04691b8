/** The steps of the year, and the profiles and demands that are laid over them. Internal. */
package org.hyplan.scenario.profile;
