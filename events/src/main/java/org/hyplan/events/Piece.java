package org.hyplan.events;

/**
 * A part of some {@link Content}.
 *
 * @param sha256 of the whole, so that pieces of two contents never mix
 */
@SuppressWarnings("ArrayRecordComponent") // Jackson writes an array as base64, and pieces are never compared.
public record Piece(String sha256, int index, byte[] base64) {}
