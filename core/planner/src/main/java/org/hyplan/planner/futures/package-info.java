/** The further searches that tell what a plan for several futures is worth. */
package org.hyplan.planner.futures;
