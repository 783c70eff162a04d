package org.tracesheet.api;

import static org.tracesheet.web.Audience.ANYONE;

import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.method.HandlerMethod;
import org.tracesheet.account.Viewer;
import org.tracesheet.course.Member;
import org.tracesheet.exercise.notation.Json;
import org.tracesheet.language.KebabCase;
import org.tracesheet.language.Text;
import org.tracesheet.web.Audience;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Derives one route's OpenAPI operation from its handler method. */
record OpenApiOperation(String verb, String path, HandlerMethod handler) {

    private static final Set<Class<?>> CALLERS = Set.of(Member.class, Viewer.class);
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    /** Adds to the operation as openapi.yaml has it, and never overrules that. */
    void complete(ObjectNode written) {
        Audience audience = Audience.of(handler).orElseThrow();
        String who = "api.audience." + KebabCase.of(audience);
        String description =
                written.path("description").asString("") + "\n\n" + Text.of(who).inEnglish();
        written.put("description", description.strip());
        String words = path.substring("/api".length()).replaceAll("\\W+", "-").replaceAll("-$", "");
        written.putIfAbsent("operationId", Json.of(verb + words));
        if (audience == ANYONE) {
            written.putArray("security");
        }
        ArrayNode parameters = written.withArrayProperty("parameters");
        for (MatchResult variable : VARIABLE.matcher(path).results().toList()) {
            parameters.addObject().put("$ref", "#/components/parameters/" + variable.group(1));
        }
        for (Parameter parameter : handler.getMethod().getParameters()) {
            addQuery(parameter, parameters);
            if (parameter.isAnnotationPresent(RequestBody.class)) {
                ObjectNode body = body(ResolvableType.forType(parameter.getParameterizedType()));
                written.putIfAbsent("requestBody", body.put("required", true));
            }
        }
        addResponses(written.withObjectProperty("responses"));
    }

    /** Spring binds a record that is not the body from query parameters, one for each component. */
    private static void addQuery(Parameter parameter, ArrayNode parameters) {
        Class<?> type = parameter.getType();
        RequestParam query = parameter.getAnnotation(RequestParam.class);
        if (query != null && !Map.class.isAssignableFrom(type)) {
            String name = Stream.of(query.name(), query.value(), parameter.getName())
                    .filter(candidate -> !candidate.isEmpty())
                    .findFirst()
                    .orElseThrow();
            boolean required = query.required() && query.defaultValue().equals(ValueConstants.DEFAULT_NONE);
            query(name, type, parameters).put("required", required);
        } else if (type.isRecord() && !CALLERS.contains(type) && !parameter.isAnnotationPresent(RequestBody.class)) {
            for (RecordComponent component : type.getRecordComponents()) {
                query(component.getName(), component.getType(), parameters);
            }
        }
    }

    private static ObjectNode query(String name, Class<?> type, ArrayNode parameters) {
        ObjectNode described = parameters
                .valueStream()
                .filter(known -> known.path("name").asString("").equals(name))
                .map(ObjectNode.class::cast)
                .findFirst()
                .orElseGet(() -> parameters.addObject().put("name", name));
        described.putIfAbsent("schema", JsonSchemas.of(ResolvableType.forClass(type)));
        return described.put("in", "query");
    }

    private void addResponses(ObjectNode responses) {
        if (responses.isEmpty()) {
            ResponseStatus stated = handler.getMethodAnnotation(ResponseStatus.class);
            HttpStatus success = stated == null ? HttpStatus.OK : stated.code();
            responses.putObject(String.valueOf(success.value()));
        }
        ResolvableType returned = ResolvableType.forMethodReturnType(handler.getMethod());
        ResolvableType answer = returned.toClass() == ResponseEntity.class ? returned.getGeneric() : returned;
        for (String status : responses.propertyNames()) {
            ObjectNode response = responses.withObjectProperty(status);
            HttpStatus code = HttpStatus.valueOf(Integer.parseInt(status));
            response.putIfAbsent("description", Json.of(code.getReasonPhrase()));
            if (!handler.isVoid() && !status.equals("204") && !response.has("content")) {
                response.setAll(body(answer));
            }
        }
        responses.putObject("default").put("$ref", "#/components/responses/problem");
    }

    private static ObjectNode body(ResolvableType type) {
        ObjectNode body = Json.NODES.objectNode();
        body.putObject("content").putObject(MediaType.APPLICATION_JSON_VALUE).set("schema", JsonSchemas.of(type));
        return body;
    }
}
