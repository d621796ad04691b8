/** Checks a plan against its components and costs it, with one check for each kind of component. It shares no arithmetic with the planner. */
package org.hyplan.plan.verify;
