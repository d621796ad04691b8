/** Converts between a schedule, which is by component, and the {@link org.hyplan.plan.Plan} of release 0.1.0, which has a list for each kind of asset. What has no list there follows the energy system's units and stores, under its own id. Internal. */
package org.hyplan.plan.adapter;
