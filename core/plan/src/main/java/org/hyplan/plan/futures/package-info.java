/** What planning for several futures was worth, against planning for their mean and against knowing which will come. */
package org.hyplan.plan.futures;
