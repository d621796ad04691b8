/** Linear and mixed-integer programmes, and the solvers behind them. Internal. */
package org.hyplan.planner.lp;
