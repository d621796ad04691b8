/** The terms on which a plan is financed, with their defaults. */
package org.hyplan.scenario.finance;
