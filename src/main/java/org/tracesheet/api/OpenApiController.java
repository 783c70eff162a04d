package org.tracesheet.api;

import static org.tracesheet.web.Audience.ANYONE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Supplier;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.tracesheet.web.Allow;
import org.tracesheet.web.PublicUrl;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Serves the OpenAPI description. Summaries and examples are in {@code api/openapi.yaml}; the rest is derived from the
 * handler methods. It is built at the first request, to keep start-up quick.
 */
@RestController
@Allow(ANYONE)
class OpenApiController {

    private final Supplier<ObjectNode> document;
    private final PublicUrl publicUrl;

    OpenApiController(
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> routes,
            PublicUrl publicUrl) {
        this.document = SingletonSupplier.of(() -> describe(routes.getObject()));
        this.publicUrl = publicUrl;
    }

    @GetMapping("/api/openapi.json")
    ObjectNode openApi() {
        ObjectNode served = document.get().deepCopy();
        served.putArray("servers").addObject().put("url", publicUrl.of(""));
        return served;
    }

    private static ObjectNode describe(RequestMappingHandlerMapping routes) {
        ObjectNode document = loadYaml();
        ObjectNode paths = document.withObjectProperty("paths");
        routes.getHandlerMethods().forEach((route, handler) -> {
            for (String path : route.getPatternValues()) {
                for (RequestMethod method : route.getMethodsCondition().getMethods()) {
                    if (path.startsWith("/api/")) {
                        String verb = method.name().toLowerCase(Locale.ROOT);
                        ObjectNode written = paths.withObjectProperty(path).withObjectProperty(verb);
                        new OpenApiOperation(verb, path, handler).complete(written);
                    }
                }
            }
        });
        return document;
    }

    private static ObjectNode loadYaml() {
        try (InputStream yaml = new ClassPathResource("api/openapi.yaml").getInputStream()) {
            return JsonMapper.shared()
                    .valueToTree(new Load(LoadSettings.builder().build()).loadFromInputStream(yaml));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
