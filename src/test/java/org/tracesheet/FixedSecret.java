package org.tracesheet;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Graded problems are drawn by the server's secret, so with a random one no two runs of a test would be alike. */
class FixedSecret implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof JdbcClient jdbc) {
            jdbc.sql(
                            "insert into server_secret (id, secret) select 1, ? where not exists (select 1 from server_secret)")
                    .param("5e".repeat(32))
                    .update();
        }
        return bean;
    }
}
