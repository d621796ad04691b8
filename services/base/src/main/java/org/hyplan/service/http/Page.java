package org.hyplan.service.http;

import java.util.List;

/** A part of a list. */
public record Page<T>(List<T> items, long total, int offset, int limit) {}
