package org.hyplan.service.http;

import io.vertx.ext.web.RoutingContext;
import org.hyplan.events.Json;
import org.hyplan.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Who sent a request.
 *
 * @param role {@code reader} or {@code planner}
 * @param user the owner of what they create
 * @param admin whether they may also cancel and delete what others own
 */
public record Caller(String role, String user, boolean admin) {

    static final String KEY = "hyplan.caller";
    private static final int LONGEST_OWNER = 200;

    public static Caller of(RoutingContext context) {
        return context.get(KEY);
    }

    /** The owner of what a form creates: an administrator may name another. */
    public String ownerOf(Form form) {
        String owner = form.text("owner").orElse(user);
        if (!admin && !owner.equals(user)) {
            throw new ApiException(403, "Only an administrator may name another owner. Leave out the field owner.");
        } else if (owner.length() > LONGEST_OWNER) {
            throw new InputException(
                    "owner", "", "this has " + owner.length() + " characters. Give at most " + LONGEST_OWNER + ".");
        }
        return owner;
    }

    /** What release 0.1.0 stored has no owner, and stays open to every planner. */
    public void requireRightTo(String action, @Nullable String owner) {
        if (!admin && owner != null && !owner.isEmpty() && !owner.equals(user)) {
            throw new ApiException(403, "Only its owner, " + owner + ", or an administrator may " + action + ".");
        }
    }

    /** In JSON's quotes, so that a name cannot start a log line of its own. */
    public String logName() {
        return Json.write(user);
    }
}
