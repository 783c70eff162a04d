package org.tracesheet.course.publishing;

import java.util.Locale;
import java.util.stream.Collectors;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Tells a program every error in the YAML that it sent, each with its line and column. */
@ControllerAdvice(annotations = RestController.class)
@Order(0)
class YamlErrorAdvice {

    record LocatedError(String file, int line, int column, String message) {}

    @ExceptionHandler
    ResponseEntity<ProblemDetail> badYaml(BadYamlException bad, Locale locale) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                HttpStatus.UNPROCESSABLE_CONTENT,
                bad.errors().stream().map(error -> error.text().in(locale)).collect(Collectors.joining("\n")));
        problem.setProperty(
                "errors",
                bad.errors().stream()
                        .map(error -> new LocatedError(
                                error.file(),
                                error.line(),
                                error.column(),
                                error.cause().in(locale)))
                        .toList());
        return ResponseEntity.of(problem).build();
    }
}
