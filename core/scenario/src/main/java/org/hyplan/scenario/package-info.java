/** What a user asks for, in the records of release 0.1.0. They are frozen: newer keys are parameters of a definition. */
package org.hyplan.scenario;
