/** Hyplan's Java API: read a {@link org.hyplan.api.Study}, solve it, and look at its {@link org.hyplan.api.Result}. Only this package grows. The types of release 0.1.0 stay as they were, and all else is internal. */
package org.hyplan.api;
