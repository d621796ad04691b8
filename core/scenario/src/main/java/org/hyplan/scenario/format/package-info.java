/** Every key of a scenario, with its range, its description and its default. The manual's tables and the JSON Schema are made from it. Internal. */
package org.hyplan.scenario.format;
