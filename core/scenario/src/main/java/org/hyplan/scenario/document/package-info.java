/** A scenario as a tree of values that know where they were written, with the shapes that check them and the errors that are found. Internal. */
package org.hyplan.scenario.document;
