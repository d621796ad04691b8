/** How much of a plan's hydrogen is made from matched power, and how much CO2 it carries, from its producers to its demands. */
package org.hyplan.plan.footprint;
