package org.tracesheet.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the jar's stylesheets and scripts with an ETag, and tunes Tomcat's buffers. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Map<String, String> etags = new ConcurrentHashMap<>();

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // No max-age: modules import each other by plain name, so all must change together at an upgrade.
        registry.addResourceHandler("/**")
                .addResourceLocations("classpath:/static/")
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                .setEtagGenerator(asset -> etags.computeIfAbsent(asset.getDescription(), name -> etag(asset)))
                .resourceChain(true);
    }

    /** Each idle connection holds this buffer. Tomcat bypasses it whenever the request's own buffer has more room. */
    @Bean
    static TomcatConnectorCustomizer smallReadBuffers() {
        return connector -> connector.setProperty("socket.appReadBufSize", "2048");
    }

    /** A weak ETag, because Tomcat does not compress a response that has a strong one. */
    private static String etag(Resource asset) {
        try {
            return "W/\"" + DigestUtils.md5DigestAsHex(asset.getContentAsByteArray()) + "\"";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
