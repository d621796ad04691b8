/** The levels of stores: step by step, over sampled days, and in a relaxation whose slots have no order. Internal. */
package org.hyplan.planner.storage;
