/** A verified plan's yearly cash flows, and the returns that they give. Nothing here changes a decision. */
package org.hyplan.plan.finance;
