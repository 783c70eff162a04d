package org.tracesheet.security;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.config.annotation.web.http.EnableSpringHttpSession;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.tracesheet.account.SessionService;

/** Keeps logins in PostgreSQL, so that any node knows them. On H2 there is one node, and they stay in its memory. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnExpression("!environment.getProperty('spring.datasource.url', '').isBlank()")
@EnableSpringHttpSession
class DatabaseSessionConfiguration {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseSessionConfiguration.class);

    private final JdbcIndexedSessionRepository table;

    DatabaseSessionConfiguration(JdbcTemplate jdbc, @Value("${server.servlet.session.timeout}") Duration timeout) {
        table = new JdbcIndexedSessionRepository(jdbc, TransactionOperations.withoutTransaction());
        table.setDefaultMaxInactiveInterval(timeout);
        new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(table);
    }

    @Bean
    SessionRepository<?> sessionRepository() {
        return new OutageTolerantSessions<>(table);
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetExpired() {
        table.cleanUpExpiredSessions();
    }

    /** Sessions are read and saved in a filter, where a failure would pass by the page that hands an answer back. */
    private record OutageTolerantSessions<S extends Session>(SessionRepository<S> sessions)
            implements SessionRepository<S> {

        @Override
        public S createSession() {
            return sessions.createSession();
        }

        @Override
        public @Nullable S findById(String id) {
            // A cookie left from H2 can decode to a NUL, which PostgreSQL refuses as if it were away.
            if (id.indexOf('\0') >= 0) {
                return null;
            }
            try {
                return sessions.findById(id);
            } catch (DataAccessException failure) {
                RequestAttributes request = RequestContextHolder.getRequestAttributes();
                if (request != null) {
                    request.setAttribute(SessionService.FAILURE, failure, RequestAttributes.SCOPE_REQUEST);
                }
                return null;
            }
        }

        @Override
        public void save(S session) {
            try {
                sessions.save(session);
            } catch (DataAccessException failure) {
                LOG.warn("A session could not be saved: {}", failure.getClass().getName());
            }
        }

        @Override
        public void deleteById(String id) {
            sessions.deleteById(id);
        }
    }
}
