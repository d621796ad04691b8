package org.hyplan.input;

/**
 * One fault or doubt in a user's input.
 *
 * @param file the file as the user named it
 * @param place where in it, such as {@code row 14 (MI-07)}; empty for the whole file
 * @param message the offending value, then the likely fix
 */
public record Problem(String file, String place, String message) {
    @Override
    public String toString() {
        return file + (place.isEmpty() ? "" : ", " + place) + ": " + message;
    }
}
