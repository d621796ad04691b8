/** Problems in users' files, and the reading of text, tables and archives within limits. */
package org.hyplan.input;
