/** The one model that both vocabularies compile into: assets that have a size, and the converters, stores, transports and demands that balance on buses. The planner optimises it, and the verifier checks it. Internal. */
package org.hyplan.component;
