package org.tracesheet.web.limit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.tracesheet.web.HttpStatusException;

/** Limits the size of every {@code @RequestBody}, because parsed JSON can take thirty times its size in heap. */
@ControllerAdvice
class JsonLimitAdvice extends RequestBodyAdviceAdapter {

    private static final int MAX_KB = 256;

    private record BufferedMessage(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message, MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> by)
            throws IOException {
        byte[] body = message.getBody().readNBytes(MAX_KB * 1024 + 1);
        if (body.length > MAX_KB * 1024) {
            throw new HttpStatusException(HttpStatus.CONTENT_TOO_LARGE, "error.json-large", MAX_KB);
        }
        return new BufferedMessage(message.getHeaders(), new ByteArrayInputStream(body));
    }
}
