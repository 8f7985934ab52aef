package org.pandocms.web.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.AnnotatedElement;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.http.RequestRefusal;

/** Refuses a write with a parameter that its route doesn't take, since a misspelt dryRun or language would do harm. */
@Provider
@ApplicationScoped
public class KnownParameters implements DynamicFeature {
    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        if (route.getResourceMethod().isAnnotationPresent(GET.class)) {
            return;
        }
        // Clients may send these with every request.
        var known = new TreeSet<>(Set.of("language", "state", "version"));
        for (var parameter : route.getResourceMethod().getParameters()) {
            (parameter.isAnnotationPresent(BeanParam.class)
                            ? Stream.<AnnotatedElement>of(parameter.getType().getDeclaredFields())
                            : Stream.<AnnotatedElement>of(parameter))
                    .flatMap(element -> Stream.ofNullable(element.getAnnotation(QueryParam.class)))
                    .forEach(name -> known.add(name.value()));
        }
        context.register(new Check(known));
    }

    private record Check(Set<String> known) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) {
            for (String name : request.getUriInfo().getQueryParameters().keySet()) {
                if (!known.contains(name)) {
                    throw new RequestRefusal.Malformed("This route has no parameter " + Refusal.quote(name)
                                    + ". These are known: " + String.join(", ", known) + ".")
                            .exception();
                }
            }
        }
    }
}
