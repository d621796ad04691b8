/** The plan folder: its summary, tables, maps, workbook and report, written together and checked against the plan. */
package org.hyplan.plan.folder;
