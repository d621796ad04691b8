/** The lines of a plan's ledger, and their tracing to the stations that cause them. */
package org.hyplan.plan.cost;
