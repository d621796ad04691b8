/** Questions about a plan, each answered by rounds of independent solves: what a choice is worth, what else is nearly as cheap, and how the design fares under stress. */
package org.hyplan.analysis;
