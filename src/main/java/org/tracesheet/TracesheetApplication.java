package org.tracesheet;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The root of the server's Spring context; the {@code serve} command starts it. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class TracesheetApplication {

    /** A command that only opens the database runs nothing on a schedule. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    @EnableScheduling
    static class SchedulingConfiguration {}
}
