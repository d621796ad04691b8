package org.hyplan.service.http;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a query parameter that would be ignored, since the answer would look like a filtered one. */
public final class KnownParameters {
    private final Map<Method, List<String>> namesByMethod = new ConcurrentHashMap<>();

    @ServerRequestFilter
    public void check(UriInfo uri, ResourceInfo route) {
        uri.getQueryParameters().forEach((name, values) -> {
            List<String> known = namesByMethod.computeIfAbsent(route.getResourceMethod(), KnownParameters::names);
            if (!known.contains(name)) {
                throw new ApiException(
                        400,
                        "The parameter '" + name + "' is unknown. This route takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
            if ((values.size() != 1 && !isList(route.getResourceMethod(), name)) || values.contains("")) {
                throw new ApiException(
                        400, "Give the parameter '" + name + "' once and with a value, or leave it out.");
            }
        });
    }

    private static boolean isList(Method method, String name) {
        return Arrays.stream(method.getParameters())
                .filter(parameter -> parameter.getType() == List.class)
                .map(parameter -> parameter.getAnnotation(QueryParam.class))
                .anyMatch(query -> query != null && query.value().equals(name));
    }

    private static List<String> names(Method method) {
        return Arrays.stream(method.getParameters())
                .<AnnotatedElement>flatMap(parameter -> parameter.isAnnotationPresent(BeanParam.class)
                        ? Arrays.stream(parameter.getType().getDeclaredFields())
                        : Stream.of(parameter))
                .map(element -> element.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
    }
}
