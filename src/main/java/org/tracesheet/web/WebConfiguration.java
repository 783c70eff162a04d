package org.tracesheet.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the jar's stylesheets and scripts with a hash of their content, so that a browser need only ask "changed?". */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Map<String, String> hashes = new ConcurrentHashMap<>();

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // Not kept for a fixed time: modules import each other by plain name, and must change together at an upgrade.
        registry.addResourceHandler("/**")
                .addResourceLocations("classpath:/static/")
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                .setEtagGenerator(asset -> hashes.computeIfAbsent(asset.getDescription(), name -> hash(asset)))
                .resourceChain(true);
    }

    /** A weak tag, since Tomcat does not compress what bears a strong one. */
    private static String hash(Resource asset) {
        try {
            return "W/\"" + DigestUtils.md5DigestAsHex(asset.getContentAsByteArray()) + "\"";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
