/** What a search gives, in the records of release 0.1.0: a plan, its bound, or the reasons why there is none. */
package org.hyplan.plan;
