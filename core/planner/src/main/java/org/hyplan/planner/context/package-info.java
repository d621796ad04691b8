/** What the formulations write into: the periods of a year, its balances, its costs and its whole-number decisions. It knows no formulation. Internal. */
package org.hyplan.planner.context;
