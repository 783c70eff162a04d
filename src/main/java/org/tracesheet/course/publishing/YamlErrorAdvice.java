package org.tracesheet.course.publishing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Answers an API call that sent bad YAML with every error in it, each with its line and column. */
@ControllerAdvice(annotations = RestController.class)
@Order(0)
class YamlErrorAdvice {

    record LocatedError(String file, int line, int column, String message) {}

    @ExceptionHandler
    ResponseEntity<ProblemDetail> badYaml(BadYamlException bad, Locale locale) {
        String detail =
                bad.errors().stream().map(error -> error.text().in(locale)).collect(joining("\n"));
        List<LocatedError> errors = bad.errors().stream()
                .map(e -> new LocatedError(
                        e.file(), e.line(), e.column(), e.cause().in(locale)))
                .toList();
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, detail);
        problem.setProperty("errors", errors);
        return ResponseEntity.of(problem).build();
    }
}
